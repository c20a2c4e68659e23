// Finds the tables and columns that a statement names. It reads tokens, not a syntax tree, so it gives candidates.
import type { Token } from './tokens.js';

/** A table that a statement may use. */
export interface TableName {
  name: string;
  /** With its quotes and its schema. */
  written: string;
  alias?: string;
}

/** The declared types of a table's columns, by their names in lower case. */
export type DeclaredTypes = ReadonlyMap<string, string>;

const BEFORE_TABLE = /^(?:from|join|into|update|table|only|abort|fail|ignore|replace|rollback)$/;
const AFTER_FROM = /^(?:where|group|having|window|order|limit|union|intersect|except|returning|select|set)$/;

/** A token in lower case, to compare it with a keyword. */
export const wordOf = (token: Token | undefined): string => token?.text.toLowerCase() ?? '';

/** The name that a token holds, without its quotes. */
export function nameOf(token: Token | undefined): string | undefined {
  const text = token?.text ?? '';
  if (/^[a-z_\u0080-\uffff][\w$\u0080-\uffff]*$/i.test(text)) return text;
  if (!/^["`[]./s.test(text)) return undefined;
  const closer = text.slice(-1);
  return text.slice(1, -1).replaceAll(closer + closer, closer);
}

/** The tokens that stand outside all parentheses. */
export function topLevel(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.filter(({ text }) => {
    if (text === ')') depth--;
    return (text === '(' ? depth++ : depth) === 0;
  });
}

function tableAt(tokens: readonly Token[], start: number): TableName | undefined {
  const end = tokens[start + 1]?.text === '.' ? start + 2 : start;
  const name = nameOf(tokens[end]);
  if (name === undefined || nameOf(tokens[start]) === undefined) return undefined;
  const written = tokens.slice(start, end + 1).map(({ text }) => text);
  const alias = nameOf(tokens[wordOf(tokens[end + 1]) === 'as' ? end + 2 : end + 1]);
  return { name, written: written.join(''), alias };
}

/** The names that stand where a table can. Some may be of no table. */
export function tablesIn(tokens: readonly Token[]): TableName[] {
  const tables: TableName[] = [];
  /** For each open parenthesis, whether its `from` clause is being read. */
  const inFrom = [false];
  for (const [at, token] of tokens.entries()) {
    const word = wordOf(token);
    if (word === '(') inFrom.push(false);
    else if (word === ')') inFrom.pop();
    else if (word === 'from' || AFTER_FROM.test(word)) inFrom[inFrom.length - 1] = word === 'from';
    const table = (BEFORE_TABLE.test(word) || (word === ',' && inFrom.at(-1))) && tableAt(tokens, at + 1);
    if (table) tables.push(table);
  }
  return tables;
}

/** Tells the declared types of the columns that one statement names. */
export class ColumnTypes {
  readonly #tables: [TableName, DeclaredTypes][];
  /** What each name after `as` stands for: a column, or `undefined` for an expression. */
  readonly #aliases = new Map<string, { column: string; table?: string } | undefined>();

  constructor(tokens: readonly Token[], tables: [TableName, DeclaredTypes][]) {
    this.#tables = tables;
    for (const [at, token] of tokens.entries()) {
      const alias = wordOf(token) === 'as' ? nameOf(tokens[at + 1])?.toLowerCase() : undefined;
      if (alias === undefined) continue;
      const column = nameOf(tokens[at - 1]);
      const table = tokens[at - 2]?.text === '.' ? nameOf(tokens[at - 3]) : undefined;
      const before = wordOf(tokens[at - (table === undefined ? 2 : 4)]);
      if (BEFORE_TABLE.test(before)) continue;
      const plain = column !== undefined && /^(?:select|distinct|returning|,)$/.test(before);
      this.#aliases.set(alias, plain && !this.#aliases.has(alias) ? { column, table } : undefined);
    }
  }

  /** The type of a column or of its alias, if the tables that it could belong to agree. */
  of(name: string, qualifier?: string): string | undefined {
    const key = name.toLowerCase();
    const ofTable = qualifier === undefined ? undefined : this.#declared(key, qualifier);
    if (ofTable !== undefined) return ofTable;
    const source = this.#aliases.has(key) ? this.#aliases.get(key) : { column: key };
    return source && this.#declared(source.column.toLowerCase(), source.table);
  }

  #declared(column: string, qualifier?: string): string | undefined {
    const wanted = qualifier?.toLowerCase();
    const types = new Set<string | undefined>();
    for (const [{ name, alias }, columns] of this.#tables) {
      const meant = wanted === undefined || wanted === name.toLowerCase() || wanted === alias?.toLowerCase();
      if (meant && columns.has(column)) types.add(columns.get(column));
    }
    return types.size === 1 ? [...types][0] : undefined;
  }
}
