import { readFileSync } from '../builtins.js';
import { clipped, unquoted } from '../print/text.js';

/** A place in the code whose stack is put into words only when it is read. */
export interface Site {
  readonly stack?: string;
}

export type Callee = (...args: never[]) => unknown;

const FRAMES = 10;
const framePlace = /^\s+at (?:async )?(?:[^(]*? \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/;

/** Gives `holder` the frames above the call of `above`, even if the user has turned stack traces off. */
export function captureInto<Holder extends object>(holder: Holder, above: Callee): Holder {
  const limit = Error.stackTraceLimit;
  if (!(limit >= FRAMES)) Reflect.set(Error, 'stackTraceLimit', FRAMES);
  Error.captureStackTrace(holder, above);
  if (!(limit >= FRAMES)) Reflect.set(Error, 'stackTraceLimit', limit);
  return holder;
}

export function captureSite(above: Callee): Site {
  return captureInto({}, above);
}

function placeIn(frame: string): string | undefined {
  // A folder's name may hold brackets, so a frame without a function's name is recognised by how it starts.
  const bare = /^\s+at (?:async )?((?:file:|\/|\w:\\).*):(\d+):(\d+)$/.exec(frame);
  const [path, line, column] = (bare ?? framePlace.exec(frame))?.slice(1).filter(Boolean) ?? [];
  if (path === undefined || /^(node:|eval at |<anonymous>)/.test(path)) return undefined;
  const file = path.startsWith('file:') ? process.getBuiltinModule('node:url').fileURLToPath(path) : path;
  return `${file}:${line}:${column}`;
}

/** `path:line:column` of the first frame in the user's code. It reads the text, to which source maps apply. */
export function placeOf(site: Site): string | undefined {
  try {
    const places = String(site.stack)
      .split('\n')
      .flatMap((frame) => placeIn(frame) ?? []);
    return places.find((place) => !/[\\/]node_modules[\\/]/.test(place)) ?? places[0];
  } catch {
    // The stack is formatted by code that is not ours, and a failure without its place is still a failure.
    return undefined;
  }
}

/** The call that starts `source`, up to its closing bracket. */
function wholeCall(source: string): string | undefined {
  if (!/^[\w$.]+(<.*>)?\(/.test(source)) return undefined;
  let depth = 0;
  for (const { 0: token, index } of source.matchAll(/(["'`])(?:\\.|(?!\1)[^\\])*\1|\\.|[()]/gs)) {
    if (token === '(') depth++;
    if (token === ')' && --depth === 0) return source.slice(0, index + 1);
  }
  return source;
}

/** The source of the call at a place, on one short line. */
export function sourceAt(place: string | undefined): string | undefined {
  const [, path, line, column] = /^(.+):(\d+):(\d+)$/s.exec(place ?? '') ?? [];
  if (path === undefined) return undefined;
  let lines: string[];
  try {
    lines = readFileSync(path, 'utf8')
      .split(/\r\n?|\n/, Number(line) + 20)
      .slice(Number(line) - 1);
  } catch {
    return undefined;
  }
  const [first = ''] = lines;
  let start = Number(column) - 1;
  while (start > 0 && /[\w$.]/.test(first.charAt(start - 1))) start--;
  const call = wholeCall(lines.join('\n').slice(start, start + 600)) ?? first.slice(0, 600);
  const text = call
    .trim()
    .replace(/([([]?),?\s*\n\s*([)\]]?)/g, (all, open, close) =>
      open || close ? open + close : all.startsWith(',') ? ', ' : ' ',
    );
  return clipped(unquoted(text.replaceAll('\t', ' ')), 72) || undefined;
}
