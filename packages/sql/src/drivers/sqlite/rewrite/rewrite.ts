// Makes a decimal, a date or a timestamp that was read find its own row, however that row spells it.
import { type ColumnTypes, nameOf, tablesIn, wordOf } from '../../../statement/names.js';
import { type Token, tokenize } from '../../../statement/tokens.js';
import { decimalText } from '../../../values/decimal.js';
import { type DeclaredType, readDeclaredType } from '../declared-type.js';
import type { Argument, Cell } from '../protocol.js';
import type { Scanned } from './scan.js';
import { assignmentsIn, type Comparison, comparisonsIn } from './slots.js';
import { SPELLINGS, spellingsOf, storedRange } from './stored-range.js';

/** Gives a mark's value from the statement's binds. */
export type Binder = (binds: Argument[]) => Cell;
type Source = (binds: Argument[]) => Argument;

/** What rewriting has to know of the tables. */
export interface Tables {
  columnTypes(tokens: readonly Token[]): ColumnTypes;
  /** The columns that an insert without a list of columns fills. */
  insertedColumns(table: string): string[];
}

export interface Rewritten {
  text: string;
  binders: Binder[];
  /** The table that an insert writes to. */
  target?: string;
  /** Another schema could give another text. */
  dependsOnSchema: boolean;
}

/** Replaces the tokens from its key to `end`. */
interface Edit {
  end: number;
  text: string;
  binders: Binder[];
}

/** Each item of a list becomes a term of an `or`, and SQLite nests those 1,000 deep at most. */
const MOST_LISTED = 500;
const MOST_MARKS = 32_766;

/** The first words of the statements that may be rewritten. */
export const REWRITTEN = /^(?:select|with|insert|replace|update|delete)$/;

const plain = (argument: Argument): Cell => (Array.isArray(argument) ? argument[0] : argument);

/** A binder for each of the values that `work` gives. */
function bindersFor(count: number, work: (binds: Argument[]) => Cell[]): Binder[] {
  return Array.from({ length: count }, (_, index) => (binds) => work(binds)[index] as Cell);
}

function literalOf({ text }: Token): Cell {
  if (text.startsWith("'")) return text.slice(1, -1).replaceAll("''", "'");
  return /^\d{1,18}$/.test(text) ? BigInt(text) : Number(text);
}

class Rewriter {
  readonly edits = new Map<number, Edit>();
  /** By the index of a mark's token. */
  readonly marks = new Map<number, Source>();

  constructor(
    readonly tokens: Token[],
    order: number[],
  ) {
    for (const [at, { text }] of tokens.entries()) {
      const index = text === '?' ? order[this.marks.size] : undefined;
      if (index !== undefined) this.marks.set(at, (binds) => binds[index] as Argument);
    }
  }

  compare({ column, start, end, operator, values }: Comparison, type: DeclaredType): void {
    if (values.length > MOST_LISTED) return;
    const sources = values.map((at) => this.#source(at));
    const ranges = sources.map((source) => bindersFor(2, (binds) => storedRange(plain(source(binds)), type)));
    const not = operator === '<>' || operator === 'not in' ? 'not ' : '';
    if (type.kind === 'timestamp' && (not || operator === '=' || operator === 'in')) {
      const binders = sources.flatMap((source) =>
        bindersFor(SPELLINGS, (binds) => spellingsOf(source(binds))),
      );
      this.edits.set(column + 1, { end, text: ` ${not}in (${binders.map(() => '?').join()}) `, binders });
    } else if (operator === '=' || operator === '<>') {
      this.edits.set(column + 1, { end, text: ` ${not}between ? and ? `, binders: ranges.flat() });
    } else if (operator.endsWith('in')) {
      const name = this.tokens.slice(start, column + 1).map(({ text }) => text);
      const terms = values.map(() => `${name.join('')} between ? and ?`).join(' or ');
      this.edits.set(start, { end, text: ` ${not}(${terms}) `, binders: ranges.flat() });
    } else {
      for (const [index, at] of values.entries()) {
        const highest = operator === '<=' || operator === '>' || index === 1;
        this.#replace(at, ranges[index]?.[highest ? 1 : 0] as Binder);
      }
    }
  }

  /** Text can't be rounded by a comparison, so it is rounded as it is written, as on a server. */
  round(at: number, scale: number | undefined): void {
    const source = this.#source(at);
    this.#replace(at, (binds) => decimalText(plain(source(binds)), scale) as Cell);
  }

  apply(source: string): Pick<Rewritten, 'text' | 'binders'> {
    const binders: Binder[] = [];
    let text = '';
    let copied = 0;
    for (let at = 0; at < this.tokens.length; at++) {
      const [edit, mark] = [this.edits.get(at), this.marks.get(at)];
      if (edit) {
        text += source.slice(copied, this.tokens[at]?.start) + edit.text;
        at = edit.end;
        const last = this.tokens[at] as Token;
        copied = last.start + last.text.length;
        binders.push(...edit.binders);
      } else if (mark) {
        binders.push((binds) => plain(mark(binds)));
      }
    }
    return { text: text + source.slice(copied), binders };
  }

  #replace(at: number, binder: Binder): void {
    this.edits.set(at, { end: at, text: ' ? ', binders: [binder] });
  }

  #source(at: number): Source {
    return this.marks.get(at) ?? (() => literalOf(this.tokens[at] as Token));
  }
}

export function rewrite(
  { text, order }: Pick<Scanned, 'text' | 'order'>,
  word: string,
  schema: Tables,
): Rewritten {
  const unchanged = {
    text,
    binders: order.map(
      (index): Binder =>
        (binds) =>
          plain(binds[index] as Argument),
    ),
  };
  if (!REWRITTEN.test(word)) return { ...unchanged, dependsOnSchema: false };
  const tokens = tokenize(text, { brackets: true });
  const into = tokens.findIndex((token) => wordOf(token) === 'into');
  const target = into < 0 ? undefined : tablesIn(tokens.slice(into, into + 4))[0]?.name;
  const [comparisons, assignments] = [comparisonsIn(tokens), assignmentsIn(tokens)];
  const dependsOnSchema = comparisons.length + assignments.length > 0 || target !== undefined;
  if (!dependsOnSchema) return { ...unchanged, dependsOnSchema };

  const types = schema.columnTypes(tokens);
  const rewriter = new Rewriter(tokens, order);
  for (const comparison of comparisons) {
    const { column, start } = comparison;
    const table = start < column ? nameOf(tokens[start]) : undefined;
    const type = readDeclaredType(types.of(nameOf(tokens[column]) as string, table));
    if (type && type.kind !== 'boolean' && type.kind !== 'json') rewriter.compare(comparison, type);
  }
  const positions = target === undefined ? [] : schema.insertedColumns(target);
  for (const { column, value } of assignments) {
    const name = typeof column === 'number' ? positions[column] : column;
    const type = name === undefined ? undefined : readDeclaredType(types.of(name, target));
    if (type?.kind === 'decimal' && type.asText) rewriter.round(value, type.scale);
  }
  const edited = rewriter.edits.size > 0 ? rewriter.apply(text) : unchanged;
  return { ...(edited.binders.length > MOST_MARKS ? unchanged : edited), target, dependsOnSchema };
}
