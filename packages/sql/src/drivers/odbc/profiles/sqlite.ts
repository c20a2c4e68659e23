import { sqlite } from '../../../dialects/sqlite.js';
import { isRead } from '../../../statement/kind.js';
import {
  ColumnTypes,
  type DeclaredTypes,
  type TableName,
  tablesIn,
  topLevel,
  wordOf,
} from '../../../statement/names.js';
import type { Statement } from '../../../statement/statement.js';
import { type Token, tokenize } from '../../../statement/tokens.js';
import { type Decoder, readInteger } from '../../../values/decode.js';
import { REWRITTEN, rewrite, type Tables } from '../../sqlite/rewrite/rewrite.js';
import { decoderFor, toArgument } from '../../sqlite/values.js';
import type { Cell, OdbcColumn } from '../protocol.js';
import { encode, plainDecoder, textChecker } from '../values.js';
import { bodyOf, checkMarks, checkSingle } from './checks.js';
import { describe } from './describe.js';
import type { ExactQuery, Profile, Query, Run } from './profile.js';

/** Reading them also makes the connection notice a table that another has changed. */
async function tablesOf(tokens: Token[], run: Run): Promise<Tables> {
  const tables: [TableName, DeclaredTypes][] = [];
  const inserted = new Map<string, string[]>();
  for (const table of tablesIn(tokens)) {
    const { rows } = await run('select name, type, hidden = 0 from pragma_table_xinfo(?)', [table.name]);
    tables.push([table, new Map(rows.map(([name, type]) => [String(name).toLowerCase(), String(type)]))]);
    inserted.set(
      table.name,
      rows.flatMap(([name, , plain]) => (Number(plain) ? String(name) : [])),
    );
  }
  return {
    columnTypes: (all) => new ColumnTypes(all, tables),
    insertedColumns: (table) => inserted.get(table) ?? [],
  };
}

async function prepare({ text: source, binds }: Statement, tokens: Token[], run: Run): Promise<Query> {
  const isTrigger = tokens.slice(1, 3).some((token) => wordOf(token) === 'trigger');
  checkSingle(tokens, isTrigger);
  checkMarks(tokens, binds);
  const word = wordOf(tokens[0]);
  const scanned = { text: isTrigger ? source : bodyOf(source, tokens), order: [...binds.keys()] };
  const { text, binders } = rewrite(scanned, word, await tablesOf(REWRITTEN.test(word) ? tokens : [], run));
  const given = binds.map(toArgument);
  // The driver gives rows only for a text that starts like a select.
  const returns = word !== 'with' && topLevel(tokens).some((token) => wordOf(token) === 'returning');
  return {
    text: `${returns ? 'with tapstack_unused as (select 1) ' : ''}${text}`,
    binds: binders.map((binder) => encode(binder(given))),
  };
}

/** The value of a literal that `quote()` has written. */
function unquote(literal: Cell): Cell {
  const text = literal as string;
  if (text.startsWith("'")) return text.slice(1, -1).replaceAll("''", "'");
  if (text.startsWith("X'")) return Buffer.from(text.slice(2, -1), 'hex');
  if (text === 'NULL') return null;
  return /^-?\d+$/.test(text) ? readInteger(text) : Number(text.replace('Inf', 'Infinity'));
}

/** A nested select numbers the columns that share a name: `id`, `id:1`. */
function withOwnNames(columns: OdbcColumn[]): OdbcColumn[] {
  const names = new Set(columns.map(({ name }) => name));
  return columns.map((column) => {
    const name = column.name.replace(/:\d+$/, '');
    return names.has(name) ? { ...column, name } : column;
  });
}

/**
 * The driver gives a double 15 digits, and takes any expression for short text. So each value is selected as its
 * literal, below an empty select whose columns have a type of any length.
 */
async function exact({ text, binds }: Query, _: Token[], run: Run): Promise<ExactQuery | undefined> {
  const tokens = tokenize(text, sqlite.syntax);
  if (!isRead(text, sqlite.syntax) || wordOf(tokens[0]) === 'explain') return undefined;
  const body = bodyOf(text, tokens);
  const found = await describe(body, binds, run);
  if (!found) return undefined;
  const columns = withOwnNames(found);
  const names = columns.map((_, at) => `c${at}`);
  return {
    text: `with tapstack_row (${names}) as (${body}) select ${names.map(() => 'sql')} from sqlite_master where 0
      union all select ${names.map((name) => `quote(${name})`)} from tapstack_row`,
    binds,
    restore: ({ rows }) => ({ columns, rows: rows.map((row) => row.map(unquote)) }),
    decoder: (_column, declared) => decoderFor(declared),
  };
}

/** For the rows of `returning` and of a pragma. */
function decoder(column: OdbcColumn, declared: string | undefined): Decoder | undefined {
  const check = textChecker(column) as ((value: unknown) => never) | undefined;
  if (!check) return plainDecoder(column);
  return (value) => (decoderFor(declared) ?? String)(check(value));
}

export const sqliteProfile: Profile = {
  dialect: sqlite,
  drivers: /sqlite/i,
  attributes: { BigInt: '1', StepAPI: '1', FKSupport: '1', Timeout: '5000' },
  async state(run) {
    try {
      await run('begin');
    } catch (error) {
      if (/within a transaction/.test(String(error))) return 'open';
      throw error;
    }
    await run('rollback');
    return 'none';
  },
  prepare,
  exact,
  embedded: true,
  isAmbiguous: () => true,
  declaredTypes: ({ name }) => ({ text: 'select name, type from pragma_table_xinfo(?)', binds: [name] }),
  decoder,
};
