import type { LineFinder } from '../engine/collector.js';
import { callers } from '../problems/sites.js';

/** V8 finds a frame's line by a search from the start of its function, which in a huge file is quadratic. */
const MOST_BY_STACK = 1_000;
const LINES_AHEAD = 100;

/**
 * Gives the function that finds the line of the test file that a declaration comes from, also through a function
 * in another file.
 */
export function lineFinder(
  file: string,
  originalLine: (file: string, line: number, column: number) => number,
  readSource: () => string,
): LineFinder {
  let found = 0;
  let last = 0;
  let lines: string[] | undefined;

  /** The next line that starts with a call whose first argument is the name. */
  function byName(name: string): number {
    lines ??= readSource().split(/\r\n?|\n/);
    const isCall = (line: string): boolean => /^\s*[\w.]+\((["'`])(.*?)\1\s*,/.exec(line)?.[2] === name;
    for (let index = last; index < last + LINES_AHEAD; index++)
      if (isCall(lines[index] ?? '')) return index + 1;
    return 0;
  }

  const inFile = (frame: NodeJS.CallSite): boolean => frame.getFileName() === file;
  return (callee, name) => {
    const named = ++found > MOST_BY_STACK && name ? byName(name) : 0;
    const frame = named ? undefined : (callers(1, callee).find(inFile) ?? callers(30, callee).find(inFile));
    last = frame ? originalLine(file, frame.getLineNumber() ?? 0, frame.getColumnNumber() ?? 0) : named;
    return last;
  };
}
