import type { Entrance } from '../api/host.js';
import { callers } from '../problems/sites.js';

/** The line of the test file that a declaration comes from, also through a function in another file. */
export function declaredLine(
  file: string,
  entrance: Entrance,
  originalLine: (file: string, line: number, column: number) => number,
): number {
  const inFile = (frame: NodeJS.CallSite): boolean => frame.getFileName() === file;
  const frame = callers(1, entrance).find(inFile) ?? callers(30, entrance).find(inFile);
  return frame ? originalLine(file, frame.getLineNumber() ?? 0, frame.getColumnNumber() ?? 0) : 0;
}
