import { parsePlace } from '@tapstack/inlined/stack-frames';
import { decodeLossy } from '@tapstack/inlined/text';
import { readFileSync, statSync } from '../builtins.js';
import { clipped, unquoted } from '../print/text.js';

const MOST_FILES = 16;
const LONGEST_CALL = 600;

/** The files in which checks have failed lately, by path. */
const recentFiles = new Map<string, { version: string; lines: string[] }>();

function linesOf(path: string): string[] {
  // In watch mode the process may outlive an edit.
  const { mtimeMs, size } = statSync(path);
  const version = `${mtimeMs} ${size}`;
  const known = recentFiles.get(path);
  if (known?.version === version) return known.lines;
  const lines = decodeLossy(readFileSync(path)).split(/\r\n?|\n/);
  if (recentFiles.size >= MOST_FILES) recentFiles.clear();
  recentFiles.set(path, { version, lines });
  return lines;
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

/** The source of the call at `path:line:column`, on one short line. */
export function sourceAt(place: string | undefined): string | undefined {
  const position = parsePlace(place ?? '');
  if (!position) return undefined;
  const { path, line, column } = position;
  let lines: string[];
  try {
    lines = linesOf(path).slice(line - 1, line + 20);
  } catch {
    return undefined;
  }
  const [first = '', ...rest] = lines;
  let start = column - 1;
  while (start > 0 && /[\w$.]/.test(first.charAt(start - 1))) start--;
  const source = [first.slice(start), ...rest].map((text) => text.slice(0, LONGEST_CALL)).join('\n');
  const call = wholeCall(source.slice(0, LONGEST_CALL)) ?? first.slice(0, LONGEST_CALL);
  const text = call
    .trim()
    .replace(/([([]?),?\s*\n\s*([)\]]?)/g, (all, open, close) =>
      open || close ? open + close : all.startsWith(',') ? ', ' : ' ',
    );
  return clipped(unquoted(text.replaceAll('\t', ' ')), 72) || undefined;
}
