import { mysql } from '../../../dialects/mysql.js';
import { firstWords, isRead } from '../../../statement/kind.js';
import { topLevel, wordOf } from '../../../statement/names.js';
import type { Token } from '../../../statement/tokens.js';
import { type Decoder, readBoolean, readInteger, readJson } from '../../../values/decode.js';
import type { OdbcColumn } from '../protocol.js';
import { encode, isDecimal, plainDecoder } from '../values.js';
import { bodyOf, checkMarks, checkSingle } from './checks.js';
import { describe } from './describe.js';
import type { ExactQuery, Profile, Query, Run } from './profile.js';

const NO_SUCH_SAVEPOINT = 1305;

/** A nested select keeps its order only if it has a limit. */
function keepingOrder(body: string, tokens: Token[]): string {
  const outer = topLevel(tokens);
  const order = outer.findIndex((token) => wordOf(token) === 'order');
  const after = order < 0 ? [] : outer.slice(order);
  if (order < 0 || after.some((token) => /^(?:limit|fetch|rows)$/.test(wordOf(token)))) return body;
  const at = after.find((token) => /^(?:for|lock)$/.test(wordOf(token)))?.start ?? body.length;
  return `${body.slice(0, at)} limit 18446744073709551615 ${body.slice(at)}`;
}

/** Decimals are selected as text. */
async function exact(query: Query, tokens: Token[], run: Run): Promise<ExactQuery | undefined> {
  if (!isRead(query.text, mysql.syntax) || !/^(?:select|with|\()$/.test(wordOf(tokens[0]))) return undefined;
  const body = bodyOf(query.text, tokens);
  const columns = await describe(body, query.binds, run);
  if (!columns?.some(isDecimal)) return undefined;
  const names = columns.map((_, at) => `c${at}`);
  const list = columns.map((column, at) => (isDecimal(column) ? `cast(c${at} as char)` : `c${at}`));
  const asText = columns.map((column) =>
    isDecimal(column) ? { ...column, dataTypeName: 'SQL_CHAR' } : column,
  );
  return {
    text: `with tapstack_row (${names}) as (${keepingOrder(body, tokens)}) select ${list} from tapstack_row`,
    binds: query.binds,
    restore: ({ rows }) => ({ columns: asText, rows }),
  };
}

const BITS: Record<string, number> = { SQL_SMALLINT: 16, SQL_INTEGER: 32, SQL_BIGINT: 64 };

function decoder(column: OdbcColumn, declared = ''): Decoder | undefined {
  const bits = BITS[column.dataTypeName];
  // The package reads every integer as a signed one.
  if (bits && declared.includes('unsigned'))
    return (value: number | bigint) => readInteger(BigInt.asUintN(bits, BigInt(value)));
  if (declared === 'json') return readJson;
  return declared === 'tinyint(1)' && column.dataTypeName === 'SQL_TINYINT'
    ? readBoolean
    : plainDecoder(column);
}

export const mysqlProfile: Profile = {
  dialect: { ...mysql, maxBinds: 32_767 },
  drivers: /maria|mysql|maodbc|myodbc/i,
  // With OPTION 2, an update counts the rows that it found.
  attributes: { CHARSET: 'utf8mb4', OPTION: '2' },
  setup: [`set time_zone = '+00:00', autocommit = 1`],
  async state(run) {
    try {
      await run('savepoint tapstack_state');
      await run('release savepoint tapstack_state');
      return 'open';
    } catch (error) {
      if (Object(error).errno === NO_SUCH_SAVEPOINT) return 'none';
      throw error;
    }
  },
  prepare({ text, binds }, tokens) {
    const routine = /^(?:create|alter|begin|if|case|loop|while|repeat|for)$/.test(
      firstWords(text, mysql.syntax),
    );
    checkSingle(tokens, routine && tokens.some((token) => wordOf(token) === 'end'));
    checkMarks(tokens, binds);
    return { text, binds: binds.map(encode) };
  },
  exact,
  isAmbiguous: ({ dataTypeName: type }, value) =>
    type === 'SQL_TINYINT' ||
    (type in BITS
      ? Number(value) < 0
      : type.endsWith('LONGVARCHAR') && /^\s*[-\d"[{tfn]/.test(String(value))),
  // MariaDB's JSON is text with a check that has the column's name.
  declaredTypes: ({ name }) => ({
    text: `select column_name, if(column_type = 'longtext' and column_name in (
        select constraint_name from information_schema.check_constraints
        where constraint_schema = database() and table_name = ? and check_clause like 'json\\_valid(%'
      ), 'json', convert(column_type using utf8mb4))
      from information_schema.columns where table_schema = database() and table_name = ?`,
    binds: [name, name],
  }),
  decoder,
};
