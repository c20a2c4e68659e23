import { postgresWith } from '../../../dialects/postgres.js';
import { topLevel, wordOf } from '../../../statement/names.js';
import type { Statement } from '../../../statement/statement.js';
import { type Token, tokenize } from '../../../statement/tokens.js';
import { type Decoder, readInteger, readJson } from '../../../values/decode.js';
import { readTimestamp } from '../../../values/timestamp.js';
import { SESSION_SETTINGS } from '../../postgres/session.js';
import { encode } from '../../postgres/values.js';
import type { Cell } from '../protocol.js';
import { plainDecoder } from '../values.js';
import { bodyOf, checkMarks, checkSingle } from './checks.js';
import type { ExactQuery, Profile, Query } from './profile.js';

/** The driver has the server describe the binds, and its library takes a long description for a broken one. */
const dialect = { ...postgresWith(() => '?'), maxBinds: 7000 };

/** The driver reads such text itself, and drops a zone or all that follows a "T". It holds nothing to escape. */
const MOMENT = /^(?:\d{4}-\d\d-\d\d[T ][\d :.+Z-]+|-?infinity)$/;

function prepare({ text, binds }: Statement, tokens: Token[]): Query {
  checkSingle(tokens, /\bbegin\s+atomic\b/i.test(text) && wordOf(tokens[0]) === 'create');
  checkMarks(tokens, binds);
  const query: Query = { text: '', binds: [] };
  let copied = 0;
  for (const [index, { start }] of tokens.filter((token) => token.text === '?').entries()) {
    const value = encode(binds[index] ?? null) as Cell;
    const literal = typeof value === 'string' && MOMENT.test(value);
    if (!literal) query.binds.push(value);
    query.text += text.slice(copied, start) + (literal ? `('${value}')` : '?');
    copied = start + 1;
  }
  return { text: query.text + text.slice(copied), binds: query.binds };
}

/** The fields of a row in PostgreSQL's text for records, such as `(1,"a ""b""",)`. */
function splitRecord(record: string): (string | null)[] {
  const fields: (string | null)[] = [];
  for (let at = 1; at < record.length; at++) {
    const start = at;
    const quoted = record[at] === '"';
    if (quoted)
      do at = record.indexOf('"', at + 1) + 1;
      while (record[at] === '"');
    else while (at < record.length - 1 && record[at] !== ',') at++;
    const field = record.slice(start, at);
    fields.push(quoted ? field.slice(1, -1).replace(/(["\\])\1/g, '$1') : field || null);
  }
  return fields;
}

const FROM_TEXT: Record<string, Decoder> = {
  SQL_BIT: (text: string) => text === 't',
  SQL_SMALLINT: Number,
  SQL_INTEGER: Number,
  SQL_BIGINT: readInteger,
  SQL_REAL: Number,
  SQL_FLOAT: Number,
  SQL_DOUBLE: Number,
  SQL_TYPE_TIMESTAMP: readTimestamp,
  SQL_LONGVARBINARY: (text: string) => Buffer.from(text.slice(2), 'hex'),
};

const WRITES = /^(?:insert|update|delete|merge)$/;

/** Whether it gives rows and can stand in a `with`. One that has a writing `with` of its own can't. */
function canNest(tokens: Token[]): boolean {
  const outer = topLevel(tokens).map(wordOf);
  if (tokens.some((token, at) => token.text === '(' && WRITES.test(wordOf(tokens[at + 1])))) return false;
  if (!/^(?:select|values|table|with|\()$/.test(wordOf(tokens[0])) && !WRITES.test(wordOf(tokens[0])))
    return false;
  const verb = outer.find((word) => WRITES.test(word) || word === 'select') ?? '';
  return WRITES.test(verb) ? outer.includes('returning') : !outer.includes('into');
}

/** Each row comes with its own text, which is the server's and has passed no conversion of the driver. */
async function exact({ text, binds }: Query): Promise<ExactQuery | undefined> {
  const tokens = tokenize(text, dialect.syntax);
  if (!canNest(tokens)) return undefined;
  return {
    text: `with tapstack_row as (${bodyOf(text, tokens)}) select tapstack_row::text, * from tapstack_row`,
    binds,
    restore: ({ columns, rows }) => ({
      columns: columns.slice(1),
      rows: rows.map(([record]) => splitRecord(record as string).slice(0, columns.length - 1)),
    }),
    decoder: ({ dataTypeName }, declared) => (declared ? readJson : FROM_TEXT[dataTypeName]),
  };
}

export const postgresProfile: Profile = {
  dialect,
  drivers: /postgres|psql/i,
  attributes: {
    BoolsAsChar: '0',
    ByteaAsLongVarBinary: '1',
    TextAsLongVarchar: '1',
    UnknownsAsLongVarchar: '1',
    LFConversion: '0',
    UseServerSidePrepare: '1',
    UseDeclareFetch: '0',
    // The driver would otherwise roll a failed statement back by itself.
    Protocol: '7.4-0',
  },
  setup: [SESSION_SETTINGS],
  async state(run) {
    try {
      const { rows } = await run('select transaction_timestamp() <> statement_timestamp()');
      return rows[0]?.[0] === '1' ? 'open' : 'none';
    } catch (error) {
      if (Object(error).sqlState === '25P02') return 'failed';
      throw error;
    }
  },
  prepare,
  exact,
  declaresCursors: true,
  isAmbiguous: (column, value) =>
    /VARCHAR$/.test(column.dataTypeName) && /^\s*[-\d"[{tfn]/.test(String(value)),
  declaredTypes: ({ written }) => ({
    text: `select attname, case when atttypid in (114, 3802) then 'json' else '' end
      from pg_attribute where attrelid = to_regclass(?)`,
    binds: [written],
  }),
  decoder: (column, declared) => (declared ? readJson : plainDecoder(column)),
};
