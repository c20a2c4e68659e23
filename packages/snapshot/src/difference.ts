import { diffLines } from '@tapstack/assert/internal';
import type { Detail } from '@tapstack/contracts';

const label = /^(?:([\w$#']+)|("(?:[^"\\]|\\.)*")): |^("(?:[^"\\]|\\.)*"|[\w.-]+) => /;

const indentOf = (line: string): number => line.search(/\S/);
const isText = (line: string): boolean => /^ *(?:\||""",$)/.test(line);
const isClosing = (line: string): boolean => /^ *[\]}]/.test(line);

function stepOf(line: string, parent: string, position: number): string {
  const [, name, quoted, key] = label.exec(line.trimStart()) ?? [];
  if (name) return `.${name}`;
  if (quoted) return `[${quoted}]`;
  if (key) return `.get(${key})`;
  return /(?:^ *|: |=> )\[$/.test(parent) ? `[${position}]` : '[…]';
}

/** The path of the part that a line of a snapshot belongs to, read from the indentation above it. */
function pathAt(lines: string[], index: number): string {
  const lineAt = (at: number): string => lines[at] as string;
  let path = '';
  let at = index;
  while (at > 0 && isText(lineAt(at))) at--;
  while (at > 0) {
    const line = lineAt(at);
    const depth = indentOf(line) + (isClosing(line) ? 2 : 0);
    let position = 0;
    for (at--; at > 0 && indentOf(lineAt(at)) >= depth; at--) {
      const sibling = lineAt(at);
      if (indentOf(sibling) === depth && !isText(sibling) && !isClosing(sibling)) position++;
    }
    if (!isClosing(line)) path = stepOf(line, lineAt(at), position) + path;
  }
  return path.replace(/^\./, '');
}

/** How a text differs from the stored one. `hintFor` gets the index of the first line that differs. */
export function differenceFrom(stored: string, text: string, hintFor: (index: number) => string): Detail {
  const [found, wanted] = [text.split('\n'), stored.split('\n')];
  const first = found.findIndex((line, at) => line !== wanted[at]);
  const index = first === -1 ? found.length - 1 : first;
  const path = pathAt(found, index);
  return {
    ...(path && { path: path.length > 200 ? `…${path.slice(-200)}` : path }),
    diff: diffLines(text, stored),
    hint: hintFor(index),
  };
}
