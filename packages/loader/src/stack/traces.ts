import type { Position } from './source-map.js';

export type Locate = (file: string, line: number, column: number) => Position | undefined;

function moved(locate: Locate, file: string, line: number, column: number): string {
  const at = locate(file, line, column) ?? { line, column };
  return `${file}:${at.line}:${at.column}`;
}

function frameOf(site: NodeJS.CallSite, locate: Locate): string {
  const text = String(site);
  const file = site.getFileName();
  if (!file) return text;
  const line = site.getLineNumber() ?? 0;
  const column = site.getColumnNumber() ?? 0;
  return text.replace(`${file}:${line}:${column}`, () => moved(locate, file, line, column));
}

/** V8 calls this only when a `stack` is first read. */
export function mapStackTraces(locate: Locate): void {
  // Node's own, which knows how to put the code of one of its errors in the header.
  const usual = Error.prepareStackTrace;
  const { toString: headerOf } = Error.prototype;
  Error.prepareStackTrace = (error, sites) => {
    const frames = sites.map((site) => `\n    at ${frameOf(site, locate)}`).join('');
    return `${usual ? usual(error, []) : headerOf.call(error)}${frames}`;
  };
}

const FRAME = /^(\s*at (?:async )?(?:[^/\\\n]*? \()?)((?:\/|[A-Za-z]:\\).*):(\d+):(\d+)(?=\)?\r?$)/gm;

export function mapStackText(text: string, locate: Locate): string {
  return text.replace(
    FRAME,
    (_frame, start, file, line, column) => start + moved(locate, file, +line, +column),
  );
}
