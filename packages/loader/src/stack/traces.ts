import { parseFrame } from '@tapstack/inlined/stack-frames';
import type { Position } from './source-map.js';

/** Takes a script's name, which is its module's id. */
export type Locate = (id: string, line: number, column: number) => Position | undefined;

function moved(locate: Locate, id: string, line: number, column: number): string {
  const at = locate(id, line, column);
  return at ? `${id.replace(/\?[^/\\]*$/, '')}:${at.line}:${at.column}` : `${id}:${line}:${column}`;
}

function frameOf(site: NodeJS.CallSite, locate: Locate): string {
  const text = String(site);
  const id = site.getFileName();
  if (!id) return text;
  const line = site.getLineNumber() ?? 0;
  const column = site.getColumnNumber() ?? 0;
  return text.replace(`${id}:${line}:${column}`, () => moved(locate, id, line, column));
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

export function mapStackText(text: string, locate: Locate): string {
  const mapLine = (line: string): string => {
    const frame = parseFrame(line);
    return frame
      ? frame.before + moved(locate, frame.location, frame.line, frame.column) + frame.after
      : line;
  };
  return text.split('\n').map(mapLine).join('\n');
}
