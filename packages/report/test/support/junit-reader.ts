import { parse } from 'test-results-parser';

/** What a reader that knows nothing of tapstack makes of a JUnit file. */
export const readJUnit = (path: string) => parse({ type: 'junit', files: [path] });
