import type { Detail } from '@tapstack/contracts';
import { show, showBlock } from '../print/show.js';
import { clipped, counted } from '../print/text.js';
import { hintFor, thrownText } from './hints.js';
import { ABSENT, Levels, type Pair, type Row } from './levels.js';
import { isMultiline, textPosition } from './text-diff.js';
import { capped, differingHtml, diffLines, textDiff, valueDiff } from './value-diff.js';

/** A diff of a deeper difference starts this far above it, so that it stays on one screen. */
const MOST_LEVELS = 4;

function firstUnequal(rows: Iterable<Row | number>): Row | undefined {
  for (const row of rows) if (typeof row !== 'number' && !row.same) return row;
  return undefined;
}

/** The rows that lead down to the first difference. Their levels are left open. */
function descend(levels: Levels, root: Pair): Row[] {
  const trail: Row[] = [];
  for (let pair = root; ; ) {
    const level = levels.enter(pair);
    const row = level && firstUnequal(level.rows);
    if (level && !row) levels.leave(pair);
    if (!row) return trail;
    trail.push(row);
    pair = row;
  }
}

function pathOf(trail: Row[]): string {
  const steps = (rows: Row[]): string => rows.map((row) => clipped(row.names()[1], 60)).join('');
  const path =
    trail.length <= 16
      ? steps(trail)
      : `${steps(trail.slice(0, 4))} … ${counted(trail.length - 8, 'step')} … ${steps(trail.slice(-4))}`;
  return path.replace(/^\./, '');
}

function sides(pair: Pair): Detail {
  const text = (value: unknown): string => (value === ABSENT ? '(nothing)' : showBlock(value));
  return { found: text(pair.found), wanted: text(pair.wanted) };
}

function explainPair(root: Pair): Detail {
  const levels = new Levels();
  const trail = descend(levels, root);
  const leaf = trail.at(-1) ?? root;
  const { found, wanted } = leaf;
  const detail = sides(leaf);
  if (trail.length > 0) {
    const shown = [root, ...trail].slice(-1 - MOST_LEVELS, -1);
    for (const pair of shown) levels.leave(pair);
    detail.path = pathOf(trail);
    detail.diff = valueDiff(levels, shown[0] as Pair);
  }
  const html = differingHtml(leaf);
  if (html) detail.diff ??= diffLines(...html);
  if (typeof found === 'string' && typeof wanted === 'string') {
    detail.diff ??= capped(textDiff(found, wanted));
    if (isMultiline(found, wanted) || Math.min(found.length, wanted.length) > 60) {
      detail.path = [detail.path, textPosition(found, wanted)].filter(Boolean).join(', ');
    }
  }
  const threw = levels.thrown.length > 0 ? `Comparing them threw ${thrownText(levels.thrown[0])}` : undefined;
  const hint =
    hintFor(found, wanted) ??
    threw ??
    twinHint(detail.diff) ??
    (typeof found === 'string' || html ? undefined : lookAlikeHint(detail));
  if (hint) detail.hint = hint;
  return detail;
}

/** The same line both missing and extra: two symbols of one name, or a field that only one side enumerates. */
function twinHint(diff = ''): string | undefined {
  const lines = diff.split('\n').filter((line) => /^[-+] +\S+: .*,$|Symbol|\[function/.test(line));
  const hasTwin = lines.some((line) => line.startsWith('-') && lines.includes(`+${line.slice(1)}`));
  return hasTwin
    ? 'Lines that read alike can still differ: in place, as two symbols or functions of one name, or as a key that only one side enumerates.'
    : undefined;
}

function lookAlikeHint({ found, wanted }: Detail): string | undefined {
  return found === wanted ? 'They read alike, but differ in a part that is not shown.' : undefined;
}

/** Why `found` doesn't match `wanted`. With `partial`, as `like` compares. It never throws. */
export function explain(found: unknown, wanted: unknown, partial = false): Detail {
  try {
    return explainPair({ found, wanted, partial });
  } catch (error) {
    return { found: show(found), wanted: show(wanted), hint: `Comparing them threw ${thrownText(error)}` };
  }
}
