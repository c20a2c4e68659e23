import { palette } from '../text/palette.js';
import { printed } from '../text/visible.js';
import type { Explain } from './explain.js';
import type { Incident } from './incidents.js';
import { detailLines, paragraphs } from './lines.js';

const style = { paint: palette(false), width: Number.POSITIVE_INFINITY };

/** A failure with its context, for the formats that hold plain text. */
export function plainText({ failure, when, notes }: Incident, explain: Explain): string {
  const explained = explain(failure);
  const context = when === undefined ? [] : [`When ${printed(when)}`];
  const lead = [...context, ...notes.map((note) => `• ${printed(note)}`), explained.message];
  return paragraphs([lead, detailLines(explained, style)]).join('\n');
}
