import type { EventEmitter } from 'node:events';
import { deferred } from '../../deferred.js';
import { mysql } from '../../dialects/mysql.js';
import { nativeCodeOf, SqlError } from '../../errors.js';
import { firstWords, isRead } from '../../statement/kind.js';
import type { Bind } from '../../statement/statement.js';
import { settlesWithin } from '../../timers.js';
import {
  CHUNK_BYTES,
  CHUNK_ROWS,
  type Decoder,
  decodeRow,
  readInteger,
  weightOf,
} from '../../values/decode.js';
import { cancelStatement } from '../cancel.js';
import type { Connection, DriverResult, RowSink } from '../driver.js';
import { errorCodeOf, refusal } from '../refusal.js';
import { CLOSE_TIMEOUT_MS } from '../server.js';
import type { Client, Field, Header, Mysql2 } from './mysql2.js';
import { PreparedTypes } from './prepared-types.js';
import { decoderFor, encode } from './values.js';

const STATUS = { IN_TRANSACTION: 1, AUTOCOMMIT: 2 };

/** Stops a session's statement, or the whole session, from a second connection. */
type Kill = (what: 'query' | 'connection', stillWanted: () => boolean) => Promise<void>;

/** After this many kills, the statement is taken to ignore them, as a loop around `do sleep(1)` does. */
const MOST_KILLS = 10;

function translate(error: unknown): SqlError {
  if (error instanceof SqlError) return error;
  return refusal('MySQL', nativeCodeOf(error) ? errorCodeOf(mysql, error) : 'SQL_BAD_INPUT', error);
}

export class MysqlConnection implements Connection {
  closed = false;
  inTransaction = false;
  readonly #client: Client;
  readonly #mysql2: Mysql2;
  readonly #kill: Kill;
  readonly #preparedTypes = new PreparedTypes();
  #killing?: Promise<void>;
  #kills = 0;
  #reject?: (error: unknown) => void;

  constructor(client: Client, mysql2: Mysql2, kill: Kill) {
    this.#client = client;
    this.#mysql2 = mysql2;
    this.#kill = kill;
    client.on('error', (error) => this.#lose(error));
    client.stream.unref();
  }

  async query(text: string, binds: Bind[], sink?: RowSink): Promise<DriverResult> {
    this.#kills = 0;
    const left = deferred();
    let cancelling: Promise<void> | undefined;
    const running = this.#send(text, binds, sink, left.resolve);
    // The server sends all rows whether or not they are wanted. A write has to finish; a read need not.
    if (sink && isRead(text, mysql.syntax)) left.promise.then(() => (cancelling = this.#cutShort(running)));
    try {
      const result = await running;
      // Rows come without the session's status, so ask whether the statement has ended the transaction.
      if (this.inTransaction && result.columns.length > 0 && !this.#killing && !isRead(text, mysql.syntax))
        await this.#refresh();
      if (this.#killing && isRead(text, mysql.syntax) && mysql.hidesCancel?.(text)) {
        throw new SqlError('SQL_CANCELLED', 'The statement was interrupted.');
      }
      return result;
    } catch (error) {
      this.#preparedTypes.forget(text);
      if (cancelling && !this.closed) return { columns: [], rows: [], rowCount: 0 };
      // An error doesn't say whether the transaction, or even the connection, is still there.
      if (!this.#killing) await this.#refresh();
      throw this.closed ? error : translate(error);
    } finally {
      await cancelling;
      if (this.#killing) {
        await this.#killing.catch(() => {});
        this.#killing = undefined;
        await this.#refresh();
      }
    }
  }

  async cancel(): Promise<void> {
    if (!this.#reject) return;
    const reject = this.#reject;
    // The server would go on with it after a mere disconnect.
    const what = ++this.#kills > MOST_KILLS ? 'connection' : 'query';
    this.#killing = this.#kill(what, () => this.#reject === reject);
    await this.#killing;
  }

  async close(): Promise<void> {
    if (!this.closed && !this.#reject) {
      this.closed = true;
      const gone = new Promise((resolve) => this.#client.stream.once('close', resolve));
      this.#client.end();
      await settlesWithin(gone, CLOSE_TIMEOUT_MS);
    }
    this.#lose(new Error('the server did not answer, and was disconnected'));
  }

  async #cutShort(running: Promise<unknown>): Promise<void> {
    if (!(await settlesWithin(running, 10))) await cancelStatement(this, running);
  }

  async #refresh(): Promise<void> {
    if (!this.closed) await this.#send('do 0', []).catch((error) => this.#lose(error));
  }

  #send(text: string, binds: Bind[], sink?: RowSink, onLeave?: () => void): Promise<DriverResult> {
    return new Promise<DriverResult>((resolve, reject) => {
      this.#reject = reject;
      const values = binds.map((value) => encode(value, this.#mysql2));
      // The count matters too: for a prepared statement, `mysql2` reports a wrong one by disconnecting.
      if (values.length > 0 && !this.#preparedTypes.fit(text, binds)) this.#client.unprepare(text);
      const command = values.length > 0 ? this.#client.execute(text, values) : this.#client.query(text);
      const result = this.#collect(command, text, sink, onLeave);
      command.on('error', reject).on('end', () => resolve(result));
    }).finally(() => {
      this.#reject = undefined;
    });
  }

  #collect(command: EventEmitter, text: string, sink?: RowSink, onLeave?: () => void): DriverResult {
    const result: DriverResult = { columns: [], rows: [], rowCount: 0 };
    let decoders: (Decoder | undefined)[] | undefined;
    let wanted = true;
    let bytes = 0;
    const deliver = async (to: RowSink): Promise<void> => {
      const { columns, rows } = result;
      result.rows = [];
      bytes = 0;
      this.#client.pause();
      wanted = await to({ columns, rows });
      if (!wanted) onLeave?.();
      if (!this.closed) this.#client.resume();
    };
    command.on('fields', (fields?: Field[]) => {
      // A procedure may return several sets of rows; the first is the result.
      if (decoders) wanted = false;
      else if (fields) [result.columns, decoders] = [fields.map(({ name }) => name), fields.map(decoderFor)];
    });
    command.on('result', (row: unknown[] | Header) => {
      if (!Array.isArray(row)) {
        this.inTransaction =
          (row.serverStatus & (STATUS.IN_TRANSACTION | STATUS.AUTOCOMMIT)) !== STATUS.AUTOCOMMIT;
        if (!decoders) result.rowCount = Number(row.affectedRows);
        if (Number(row.insertId) && firstWords(text, mysql.syntax) === 'insert')
          result.insertId = readInteger(row.insertId);
      } else if (wanted) {
        result.rows.push(decodeRow(row, decoders ?? []));
        result.rowCount++;
        if (!sink) return;
        bytes += weightOf(row);
        if (result.rows.length >= CHUNK_ROWS || bytes >= CHUNK_BYTES) deliver(sink);
      }
    });
    return result;
  }

  #lose(error: unknown): void {
    this.closed = true;
    this.#client.destroy();
    this.#client.stream.destroy();
    this.#reject?.(error);
  }
}
