import { isFrame, parseFrame } from '@tapstack/inlined/stack-frames';
import type { Paint, Palette } from '../text/palette.js';
import { wrapped } from '../text/width.js';
import type { Explanation } from './explain.js';
import { frameLines } from './frame-lines.js';

export interface Style {
  paint: Palette;
  /** Where prose wraps. Infinite away from a terminal, so that a search of the log finds whole sentences. */
  width: number;
}

export function indented(lines: string[], by = '  '): string[] {
  return lines.map((line) => line && by + line);
}

/** Joins the blocks that have lines, with an empty line between them. */
export function paragraphs(blocks: string[][]): string[] {
  return blocks.filter((block) => block.length > 0).flatMap((block, at) => (at > 0 ? ['', ...block] : block));
}

/** `lines` behind a label that is `width` cells wide. */
export function labelled(label: string, width: number, lines: string[]): string[] {
  return [label + (lines[0] ?? ''), ...indented(lines.slice(1), ' '.repeat(width))];
}

/** All that there is to say below a failure's message. */
export function detailLines(explained: Explanation, { paint, width }: Style): string[] {
  const where = explained.path ? [`${paint.dim('First difference at')} ${paint.bold(explained.path)}`] : [];
  const value = (label: string, text: string | undefined, colour: Paint): string[] =>
    text === undefined ? [] : labelled(paint.dim(label), label.length, text.split('\n').map(colour));
  return paragraphs([
    [
      ...where,
      ...(explained.diff ? diffLines(explained.diff, paint) : []),
      ...value('wanted: ', explained.wanted, paint.green),
      ...value('found:  ', explained.found, paint.red),
    ],
    explained.hint ? wrapped(explained.hint, width).map(paint.yellow) : [],
    explained.stack ? stackLines(explained.stack, paint) : [],
    [
      ...(explained.place ? [paint.cyan(explained.place)] : []),
      ...(explained.frame ? frameLines(explained.frame, paint, width) : []),
    ],
  ]);
}

function diffLines(diff: string, paint: Palette): string[] {
  const colours: Record<string, Paint> = { '-': paint.green, '+': paint.red, '?': paint.yellow };
  const lines = diff.split('\n').map((line) => (colours[line.charAt(0)] ?? paint.dim)(line));
  return [`${paint.green('- wanted')}  ${paint.red('+ found')}`, '', ...lines];
}

function stackLines(stack: string, paint: Palette): string[] {
  return stack.split('\n').map((line) => {
    if (!isFrame(line)) return line;
    const frame = line.replace(/^ {4}/, '  ');
    if (line.includes('node_modules')) return paint.dim(frame);
    const parts = parseFrame(frame);
    if (!parts) return paint.dim(frame);
    const place = `${parts.location}:${parts.line}:${parts.column}`;
    return paint.dim(parts.before) + paint.cyan(place) + paint.dim(parts.after);
  });
}
