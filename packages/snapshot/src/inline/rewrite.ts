import type { CallExpression } from 'oxc-parser';
import { SnapshotError } from '../errors.js';
import { callsByOffset, callsIn, lineStartsOf, literalValue } from './calls.js';
import { literalFor, textInLiteral } from './literal.js';

/** A call of `inlineSnapshot` as it ran, with the text that it must hold from now on. */
export interface InlineEdit {
  line: number;
  column: number;
  /** The position of the snapshot among the arguments: 2 after matchers, and otherwise 1. */
  position: number;
  /** The text that the call held, if any. */
  stored: string | undefined;
  text: string;
}

export interface Rewritten {
  source: string;
  written: InlineEdit[];
  refused: SnapshotError[];
}

interface Replacement {
  start: number;
  end: number;
  text: string;
}

const NOT_FOUND =
  "the call can't be found. If the file changed during the run, run again. Otherwise call it as t.inlineSnapshot(…)";
const CHANGED = 'its call was changed during the run. Run again';
const NOT_LITERAL = 'its text is no plain literal in the call. Write the text there, or leave it out';

function indentAt(source: string, offset: number): string {
  const margin = /[ \t]*/y;
  margin.lastIndex = source.lastIndexOf('\n', offset) + 1;
  return margin.exec(source)?.[0] ?? '';
}

/** What to replace in the source for an edit, or why it can't be made. */
function replacementFor(
  source: string,
  call: CallExpression,
  edit: InlineEdit,
  lineEnd: string,
): Replacement | string {
  const [previous, literal] = [call.arguments[edit.position - 1], call.arguments[edit.position]];
  const value = literal && literalValue(literal);
  const isSpread = call.arguments.some(({ type }) => type === 'SpreadElement');
  if (!previous || isSpread || (literal && value === undefined)) return NOT_LITERAL;
  const held = value === undefined ? undefined : textInLiteral(value);
  // Another run may have written the same text already.
  if (held !== edit.stored && held !== edit.text) return CHANGED;
  const text = literalFor(edit.text, indentAt(source, literal?.start ?? previous.end - 1), lineEnd);
  return literal
    ? { start: literal.start, end: literal.end, text }
    : { start: previous.end, end: previous.end, text: `, ${text}` };
}

/** The source of each call's first argument, by which two versions of a file are known to have the same calls. */
function subjectsOf(source: string, calls: CallExpression[]): string {
  return calls.map(({ arguments: [value] }) => source.slice(value?.start ?? 0, value?.end ?? 0)).join('\0');
}

/**
 * Writes snapshots into the calls of a source. The edits' lines are those of `loaded`, the source that ran.
 * `current` may differ from it, since another run may have written other snapshots meanwhile.
 */
export function rewriteSource(path: string, loaded: string, current: string, edits: InlineEdit[]): Rewritten {
  const loadedCalls = callsIn(path, loaded);
  const calls = current === loaded ? loadedCalls : callsIn(path, current);
  const areSameCalls = subjectsOf(loaded, loadedCalls) === subjectsOf(current, calls);
  const [lineStarts, positions] = [lineStartsOf(loaded), callsByOffset(loadedCalls)];
  const lineEnd = /\r\n?|\n/.exec(current)?.[0] ?? '\n';
  const result: Rewritten = { source: '', written: [], refused: [] };
  const replacements: Replacement[] = [];

  for (const edit of edits) {
    const offset = (lineStarts[edit.line - 1] ?? Number.NaN) + edit.column - 1;
    const call = areSameCalls ? calls[positions.get(offset) ?? -1] : undefined;
    const replacement = call ? replacementFor(current, call, edit, lineEnd) : NOT_FOUND;
    if (typeof replacement === 'string') {
      const message = `The inline snapshot was not written, because ${replacement}.`;
      result.refused.push(
        new SnapshotError('SNAPSHOT_INLINE', message, `${path}:${edit.line}:${edit.column}`),
      );
    } else {
      replacements.push(replacement);
      result.written.push(edit);
    }
  }

  let done = 0;
  for (const { start, end, text } of replacements.sort((a, b) => a.start - b.start)) {
    result.source += current.slice(done, start) + text;
    done = end;
  }
  result.source += current.slice(done);
  return result;
}
