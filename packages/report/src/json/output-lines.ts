// A reader takes a line as one string, which has a limit. So when a file's tests have printed very much, their
// output comes before the `file:end`, on lines of its own.
import type { FileResult } from '@tapstack/contracts';

/** What one test, or one of its earlier tries, printed. */
export interface OutputLine {
  type: 'test:output';
  /** The test's position in the `file:end` that comes next. */
  test: number;
  /** The position among its `attempts`. */
  attempt?: number;
  output: string;
}

const mostInOneLine = 16_000_000;

function* outputLinesOf({ tests }: FileResult): Generator<OutputLine> {
  for (const [test, { output, attempts = [] }] of tests.entries()) {
    for (const [attempt, { output }] of attempts.entries())
      if (output) yield { type: 'test:output', test, attempt, output };
    if (output) yield { type: 'test:output', test, output };
  }
}

function hasMuchOutput(result: FileResult): boolean {
  let room = mostInOneLine;
  for (const { output } of outputLinesOf(result)) {
    room -= output.length;
    if (room < 0) return true;
  }
  return false;
}

/** The values to write for a `file:end`, one to a line. */
export function* splitOutput(event: FileResult): Generator<FileResult | OutputLine> {
  if (!hasMuchOutput(event)) return yield event;
  yield* outputLinesOf(event);
  const tests = event.tests.map((test) => ({
    ...test,
    output: undefined,
    attempts: test.attempts?.map((attempt) => ({ ...attempt, output: undefined })),
  }));
  yield { ...event, tests };
}

/** Puts the output back into its tests. Gives false if a line names a test that isn't there. */
export function joinOutput(result: FileResult, lines: OutputLine[]): boolean {
  return lines.every((line) => {
    const test = result.tests[line.test];
    const owner = line.attempt === undefined ? test : test?.attempts?.[line.attempt];
    // By a getter, since the line's own output may lie in a spool.
    return owner && Object.defineProperty(owner, 'output', { get: () => line.output, enumerable: true });
  });
}
