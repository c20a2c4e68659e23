import type { CodeFrame } from '../src/failure/code-frame.js';
import type { Explanation } from '../src/failure/explain.js';
import { block, type Child, make } from './dom.js';

const tokens =
  /(\/\/.*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|\b(?:async|await|const|let|return|throw|new|if|else|for|of|function|class|import|export|true|false|null|undefined|\d[\d_.]*)\b)/;

function tokenClass(token: string): string {
  if (token.startsWith('//')) return 'comment';
  return /^["'`\d]/.test(token) ? 'literal' : 'keyword';
}

function coloured(code: string): Child[] {
  return code.split(tokens).map((part, at) => (at % 2 ? make('span', tokenClass(part), part) : part));
}

function line(className: string, gutter: string, content: Child[]): HTMLElement {
  return make('span', `line ${className}`, make('span', 'gutter', gutter), make('span', 'text', content));
}

function frameView({ first, lines, line: faulty, caret }: CodeFrame): HTMLElement {
  const rows = lines.flatMap((text, at) => {
    const row = line(first + at === faulty ? 'faulty' : '', String(first + at), coloured(text));
    return first + at === faulty && caret !== undefined
      ? [row, line('caret', '', [`${' '.repeat(caret)}^`])]
      : row;
  });
  return block('lines frame', rows);
}

/** Lights up the characters that a `?` line points at. */
function pointedAt(text: string, pointers: string): Child[] {
  let done = 0;
  const parts = [...pointers.matchAll(/\S+/g)].flatMap(({ index, 0: run }) => {
    const before = text.slice(done, index);
    done = index + run.length;
    return [before, make('b', '', text.slice(index, done) || ' ')];
  });
  return [...parts, text.slice(done)];
}

const diffClasses: Record<string, string> = { '-': 'wanted', '+': 'found', '?': 'caret' };

function diffView(diff: string): HTMLElement {
  const lines = diff.split('\n');
  // Pointers count terminal cells, which are string positions only in narrow scripts.
  const absorbs = (at: number): boolean =>
    !!lines[at + 1]?.startsWith('?') && /^[ -\u02ff…│]*$/.test(lines[at] ?? '?\n');
  const rows = lines.flatMap((whole, at) => {
    const [sign, text] = [whole.charAt(0), whole.slice(2)];
    if (absorbs(at - 1)) return [];
    const content = absorbs(at) ? pointedAt(text, lines[at + 1]?.slice(2) ?? '') : [text];
    return line(diffClasses[sign] ?? 'same', sign === '?' ? '' : sign, content);
  });
  return block('lines diff', rows);
}

function valueLines(className: string, text: string | undefined): HTMLElement[] {
  return text?.split('\n').map((each, at) => line(className, at === 0 ? className : '', [each])) ?? [];
}

export function panel(caption: Child[], body: Child): HTMLElement {
  return make('div', 'panel', caption.some(Boolean) && make('div', 'caption', caption), body);
}

/** All that there is to say below a failure's message. */
export function failureDetail({
  path,
  diff,
  wanted,
  found,
  hint,
  stack,
  place,
  frame,
}: Explanation): Child[] {
  const where = path && make('span', '', 'First difference at ', make('code', '', path));
  const legend = make('span', 'legend', make('span', 'wanted', '− wanted'), make('span', 'found', '+ found'));
  const values = [...valueLines('wanted', wanted), ...valueLines('found', found)];
  return [
    diff && panel([where, legend], diffView(diff)),
    values.length > 0 && panel([where], block('lines values', values)),
    hint && make('p', 'hint', hint),
    stack && panel(['Stack'], block('plain', stack.replace(/^ {4}(?=at )/gm, '  '))),
    place && panel([make('code', '', place)], frame && frameView(frame)),
  ];
}
