import type { Entry } from '@tapstack/contracts';
import { isFailure } from '@tapstack/inlined/failures';
import { labelled, type Style } from '../failure/lines.js';
import { printed } from '../text/visible.js';
import { wrapped } from '../text/width.js';

export function noteLines(text: string, { paint, width }: Style): string[] {
  return labelled(`${paint.yellow('•')} `, 2, wrapped(printed(text), width - 2));
}

/** Behind a bar, so that no printed line can pose as one of the report's. */
export function outputLines(output: string, { paint }: Style): string[] {
  const lines = printed(output).split('\n');
  return lines.map((line) => paint.dim('│') + (line && ` ${line}`));
}

export function sentenceLines(entry: Entry, style: Style): string[] {
  const { paint, width } = style;
  if (entry.kind === 'note') return noteLines(entry.text, style);
  if (entry.kind === 'when') return labelled('When ', 2, wrapped(printed(entry.text), width - 5));
  const failed = isFailure(entry);
  const lines = wrapped(printed(entry.message), width - 2).map(failed ? paint.red : paint.dim);
  return labelled(`${failed ? paint.red('✗') : paint.green('✓')} `, 2, lines);
}
