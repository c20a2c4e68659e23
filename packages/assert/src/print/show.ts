import { isObject } from '../values/marks.js';
import { viewOf } from '../values/view.js';
import { bracketsOf, countParts, headOf, isHeadOnly, type Part, partsOf, primitiveText } from './outline.js';
import { boundary, clipped, counted, quoted, unquoted } from './text.js';

function showPrimitive(value: unknown, room: number): string {
  if (typeof value !== 'string') return clipped(primitiveText(value), Math.max(room, 30));
  const space = Math.max(room, 12);
  let length = Math.min(value.length, space);
  let text = quoted(value.slice(0, length));
  if (length === value.length && text.length <= space) return text;
  while (text.length >= space) text = quoted(value.slice(0, boundary(value, --length)));
  return `${text}…`;
}

function labelOf(part: Part, room: number, around: unknown[]): string {
  if (part.kind === 'item') return '';
  return part.kind === 'field' ? `${clipped(part.label, 40)}: ` : `${inline(part.key, room / 2, around)} => `;
}

function inline(value: unknown, room: number, around: unknown[]): string {
  try {
    if (!isObject(value)) return showPrimitive(value, Math.floor(room));
    if (around.includes(value)) return '[circular]';
    const view = viewOf(value);
    const head = clipped(
      headOf(view, (atom) => showPrimitive(atom, Math.floor(room) - view.name.length - 2)),
      Math.max(room, 40),
    );
    if (isHeadOnly(view)) return head;
    const [open, close] = bracketsOf(view, head);
    const texts: string[] = [];
    const inside = [...around, value];
    let left = room - open.length - 3;
    let unshown = countParts(view);
    for (const part of partsOf(view)) {
      const space = left - (unshown > 1 ? 3 : 0);
      if (space < 1) break;
      const label = labelOf(part, space, inside);
      const text = label + inline(part.value, space - label.length, inside);
      if (text.length > space) break;
      texts.push(text);
      left -= text.length + 2;
      unshown--;
    }
    if (unshown > 0) texts.push('…');
    const gap = close === '}' && texts.length > 0 ? ' ' : '';
    return `${open}${gap}${texts.join(', ')}${gap}${close}`;
  } catch {
    return '[an object that throws when it is read]';
  }
}

/** One line of about `room` characters at most. It runs no `inspect` or `toString` of the value's, and never throws. */
export function show(value: unknown, room = 80): string {
  return inline(value, room, []);
}

function htmlLines(html: string, room: number, height: number): string[] {
  const lines = html.split('\n');
  const kept =
    lines.length > height
      ? [...lines.slice(0, height - 1), `  … ${counted(lines.length - height + 1, 'more line')}`]
      : lines;
  return kept.map((line) => clipped(unquoted(line), lines.length === 1 ? 400 : room));
}

/** As `show`, but spread over at most about `height` lines where one is too short. */
export function showLines(value: unknown, room: number, height: number, around: unknown[] = []): string[] {
  const line = inline(value, room, around);
  if (!isObject(value) || height < 3 || !line.includes('…')) return [line];
  const view = viewOf(value);
  if (view.body.kind === 'markup') return htmlLines(view.body.html, room, height);
  if (isHeadOnly(view)) return [line];
  const [open, close] = bracketsOf(view);
  const lines = [clipped(open, room)];
  const inside = [...around, value];
  let unshown = countParts(view);
  for (const part of partsOf(view)) {
    if (lines.length >= height - 2 && unshown > 1) break;
    const label = labelOf(part, room, inside);
    const spare = height - lines.length - unshown;
    const [first, ...rest] = showLines(part.value, room - label.length - 3, spare, inside);
    lines.push(`  ${label}${first}`, ...rest.map((text) => `  ${text}`));
    lines.push(`${lines.pop()},`);
    unshown--;
  }
  if (unshown > 0) lines.push(`  … ${counted(unshown, 'more', 'more')}`);
  return [...lines, close];
}

export function showBlock(value: unknown): string {
  return typeof value === 'string' ? show(value, 400) : showLines(value, 66, 12).join('\n');
}
