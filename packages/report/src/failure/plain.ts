import { palette } from '../text/palette.js';
import { printed } from '../text/visible.js';
import type { Explain } from './explain.js';
import { detailLines, paragraphs } from './lines.js';
import type { Incident } from './story.js';

const look = { paint: palette(false), width: Number.POSITIVE_INFINITY };

/** A failure with its context, for the formats that hold plain text. */
export function plainText({ failure, when, notes }: Incident, explain: Explain): string {
  const told = explain(failure);
  const context = when === undefined ? [] : [`When ${printed(when)}`];
  const lead = [...context, ...notes.map((note) => `• ${printed(note)}`), told.message];
  return paragraphs([lead, detailLines(told, look)]).join('\n');
}
