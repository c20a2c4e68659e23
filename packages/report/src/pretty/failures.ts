import type { Explain } from '../failure/explain.js';
import { detailLines, indented, type Look, labelled, paragraphs } from '../failure/lines.js';
import { rerunCommand } from '../failure/place.js';
import { firstIncidents, type Incident, storyOf } from '../failure/story.js';
import type { Failed } from '../ledger.js';
import { counted } from '../text/amounts.js';
import { oneLine } from '../text/visible.js';
import { widthOf, wrapped } from '../text/width.js';
import { noteLines, outputLines, sentenceLines } from './sentences.js';

export interface FailureLook extends Look {
  explain: Explain;
  verbose: boolean;
}

const failuresShown = 5;
const notesShown = 10;

export function failureLines(failed: Failed, number: number, total: number, look: FailureLook): string[] {
  const { paint } = look;
  const inner = { ...look, width: look.width - 2 };
  const { incidents, notes } = storyOf(failed.entries);
  const shown = look.verbose ? incidents : firstIncidents(incidents, failuresShown);
  const hidden = incidents.length - shown.length;
  const rerun = oneLine(rerunCommand(failed.file, failed.line));
  const body = paragraphs([
    ...shown.map((incident, at) => incidentLines(incident, shown[at - 1], inner)),
    hidden > 0 ? [paint.red(`… and ${counted(hidden, 'more failure')}; --verbose shows all.`)] : [],
    lastNotes(notes, inner),
    failed.output ? [paint.dim('Output'), ...outputLines(failed.output, look)] : [],
    failed.file ? [`${paint.dim('Rerun:')} ${rerun}`] : [],
  ]);
  const tag = ` ${number}/${total} ──`;
  const rule = '─'.repeat(Math.max(0, Math.min(look.width, 80) - tag.length)) + tag;
  return ['', paint.dim(rule), ...headingLines(failed, look), '', ...indented(body)];
}

function headingLines({ file, name }: Failed, { paint, width }: Look): string[] {
  const badge = `${paint.alarm('FAIL')} `;
  const badgeWidth = 5;
  const [where, what] = [file && `${oneLine(file)} > `, oneLine(name)];
  if (badgeWidth + widthOf(where + what) <= width) return [badge + where + paint.bold(what)];
  const nameLines = wrapped(what, width - badgeWidth).map(paint.bold);
  return labelled(badge, badgeWidth, [...(file ? [where.trimEnd()] : []), ...nameLines]);
}

function incidentLines(incident: Incident, previous: Incident | undefined, look: FailureLook): string[] {
  const { paint } = look;
  const { failure, when, notes } = incident;
  const width = look.width - 2;
  const told = look.explain(failure);
  // A check that fails in a loop needs its source only once.
  if (failure.detail?.place === previous?.failure.detail?.place) delete told.frame;

  const [lead = '', ...rest] = told.message.split('\n');
  const message = [...wrapped(lead, width).map(paint.red), ...rest.flatMap((line) => wrapped(line, width))];
  const detail = detailLines(told, { paint, width });
  const context = when !== undefined && when !== previous?.when;
  return [
    ...(context ? sentenceLines({ kind: 'when', text: when }, look) : []),
    ...lastNotes(notes, look),
    ...labelled(`${paint.red('✗')} `, 2, message),
    ...(detail.length > 0 ? ['', ...indented(detail)] : []),
  ];
}

function lastNotes(notes: string[], look: FailureLook): string[] {
  const shown = look.verbose ? notes : notes.slice(-notesShown);
  const hidden = notes.length - shown.length;
  const lines = shown.flatMap((note) => noteLines(note, look));
  return hidden > 0 ? [look.paint.dim(`… ${counted(hidden, 'earlier note')}`), ...lines] : lines;
}
