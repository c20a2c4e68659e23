import { flagGroups } from './flags.js';

const COLUMN = 28;

const USAGE = `Usage: tapstack [files, folders or globs] [flags]

  tapstack                  run every test, also those of Vitest and Jest
  tapstack cart.test.ts:42  run the test at that line
  tapstack init             add a first test and the "test" script
  tapstack mutate [paths]   show the faults that no test would notice
  tapstack merge <files>    merge the json reports of shards into any reporter
`;

export function help(): string {
  const groups = Object.entries(flagGroups).map(([title, flags]) => {
    const lines = Object.entries(flags).map(([name, { value, optional, short, help }]) => {
      const usage = `  --${name}${value ? (optional ? ` [${value}]` : ` <${value}>`) : ''}${short ? `, -${short}` : ''}`;
      return usage.padEnd(COLUMN) + help.replaceAll('\n', `\n${' '.repeat(COLUMN)}`);
    });
    return `${title}\n${lines.join('\n')}\n`;
  });
  return [
    USAGE,
    ...groups,
    "A flag without a value also has a form such as --no-cache.\nMost of Vitest's and Jest's flags work too.\n",
    'Exit status: 0 passed, 1 failed, 2 wrong usage or nothing to run.\n',
  ].join('\n');
}
