import { cellWidth } from '@tapstack/inlined/cell-width';
import { fileLabel } from '@tapstack/inlined/file-identity';
import type { Explain } from '../failure/explain.js';
import { firstIncidents, type Incident, incidentsOf } from '../failure/incidents.js';
import { detailLines, indented, labelled, paragraphs, type Style } from '../failure/lines.js';
import { rerunCommand } from '../failure/place.js';
import type { Failed } from '../outcome.js';
import { counted } from '../text/counted.js';
import { oneLine } from '../text/visible.js';
import { wrapped } from '../text/width.js';
import { noteLines, outputLines, sentenceLines } from './sentences.js';

export interface FailureStyle extends Style {
  explain: Explain;
  verbose: boolean;
}

const failuresShown = 5;
const notesShown = 10;

/** One failed test. Its earlier tries are only counted, unless `verbose` is on. */
export function failureLines(failed: Failed, position: string, style: FailureStyle): string[] {
  const { paint, verbose } = style;
  const tries = failed.attempts.length + 1;
  const earlier = verbose ? earlierTries(failed, style) : [];
  const lead =
    tries > 1
      ? [paint.dim(verbose ? `Try ${tries} of ${tries}` : `All ${tries} tries failed. The last:`)]
      : [];
  return section(failed, position, 'FAIL', [...earlier, lead, ...tryBlocks(failed, style)], style);
}

/** A test that passed on a later try, with the failures of the tries before. */
export function flakyLines(flaky: Failed, position: string, style: FailureStyle): string[] {
  const last = [style.paint.green(`✓ Try ${flaky.attempts.length + 1} passed.`)];
  return section(flaky, position, 'FLAKY', [...earlierTries(flaky, style), last], style);
}

function earlierTries({ attempts }: Failed, style: FailureStyle): string[][] {
  let previous = '';
  return attempts.flatMap((attempt, at) => {
    const title = `Try ${at + 1} of ${attempts.length + 1}`;
    const blocks = tryBlocks(attempt, style);
    const text = blocks.join();
    const repeated = text === previous;
    previous = text;
    return repeated
      ? [[style.paint.dim(`${title} failed in the same way.`)]]
      : [[style.paint.dim(title)], ...blocks];
  });
}

function tryBlocks({ entries, output }: Pick<Failed, 'entries' | 'output'>, style: FailureStyle): string[][] {
  const { paint } = style;
  const inner = { ...style, width: style.width - 2 };
  const { incidents, notes } = incidentsOf(entries);
  const shown = style.verbose ? incidents : firstIncidents(incidents, failuresShown);
  const hidden = incidents.length - shown.length;
  return [
    ...shown.map((incident, at) => incidentLines(incident, shown[at - 1], inner)),
    hidden > 0 ? [paint.red(`… and ${counted(hidden, 'more failure')}; --verbose shows all.`)] : [],
    lastNotes(notes, inner),
    output ? [paint.dim('Output'), ...outputLines(output, style)] : [],
  ];
}

type Badge = 'FAIL' | 'FLAKY';

function section(failed: Failed, position: string, badge: Badge, blocks: string[][], style: Style): string[] {
  const { paint } = style;
  const rerun = failed.file ? [`${paint.dim('Rerun:')} ${oneLine(rerunCommand(failed, failed.line))}`] : [];
  const tag = ` ${position} ──`;
  const rule = '─'.repeat(Math.max(0, Math.min(style.width, 80) - tag.length)) + tag;
  return [
    '',
    paint.dim(rule),
    ...headingLines(failed, badge, style),
    '',
    ...indented(paragraphs([...blocks, rerun])),
  ];
}

function headingLines(failed: Failed, word: Badge, { paint, width }: Style): string[] {
  const badge = `${word === 'FAIL' ? paint.alarm(word) : paint.warning(word)} `;
  const badgeWidth = word.length + 1;
  const [where, what] = [failed.file && `${oneLine(fileLabel(failed))} > `, oneLine(failed.name)];
  if (badgeWidth + cellWidth(where + what) <= width) return [badge + where + paint.bold(what)];
  const nameLines = wrapped(what, width - badgeWidth).map(paint.bold);
  return labelled(badge, badgeWidth, [...(where ? [where.trimEnd()] : []), ...nameLines]);
}

function incidentLines(incident: Incident, previous: Incident | undefined, style: FailureStyle): string[] {
  const { paint } = style;
  const { failure, when, notes } = incident;
  const width = style.width - 2;
  const explained = style.explain(failure);
  // A check that fails in a loop needs its source only once.
  if (failure.detail?.place === previous?.failure.detail?.place) delete explained.frame;

  const [lead = '', ...rest] = explained.message.split('\n');
  const message = [...wrapped(lead, width).map(paint.red), ...rest.flatMap((line) => wrapped(line, width))];
  const detail = detailLines(explained, { paint, width });
  const context = when !== undefined && when !== previous?.when;
  return [
    ...(context ? sentenceLines({ kind: 'when', text: when }, style) : []),
    ...lastNotes(notes, style),
    ...labelled(`${paint.red('✗')} `, 2, message),
    ...(detail.length > 0 ? ['', ...indented(detail)] : []),
  ];
}

function lastNotes(notes: string[], style: FailureStyle): string[] {
  const shown = style.verbose ? notes : notes.slice(-notesShown);
  const hidden = notes.length - shown.length;
  const lines = shown.flatMap((note) => noteLines(note, style));
  return hidden > 0 ? [style.paint.dim(`… ${counted(hidden, 'earlier note')}`), ...lines] : lines;
}
