import { postgres } from '../../dialects/postgres.js';
import { nativeCodeOf, type SqlError } from '../../errors.js';
import type { Bind } from '../../statement/statement.js';
import { settlesWithin } from '../../timers.js';
import type { Decoder } from '../../values/decode.js';
import type { Connection, DriverResult, RowSink } from '../driver.js';
import { errorCodeOf, refusal } from '../refusal.js';
import { CLOSE_TIMEOUT_MS } from '../server.js';
import { ExtendedQuery } from './extended-query.js';
import type { Client } from './pg.js';
import type { PreparedReads } from './prepared-reads.js';
import { rolledBack } from './session.js';
import { encode } from './values.js';

/** The SQLSTATE classes that a stale prepared statement can raise. */
const STALE = /^(?:0A|22|26|42)/;

function translate(error: unknown): SqlError {
  return refusal('PostgreSQL', errorCodeOf(postgres, { sqlState: nativeCodeOf(error) }), error);
}

export class PostgresConnection implements Connection {
  closed = false;
  inTransaction = false;
  readonly #client: Client;
  readonly #newClient: () => Client;
  readonly #types: Map<number, Decoder>;
  readonly #preparedReads?: PreparedReads;
  #running?: { query: ExtendedQuery; resolve(result: DriverResult): void; reject(error: unknown): void };

  constructor(
    client: Client,
    newClient: () => Client,
    types: Map<number, Decoder>,
    preparedReads?: PreparedReads,
  ) {
    this.#preparedReads = preparedReads;
    this.#client = client;
    this.#newClient = newClient;
    this.#types = types;
    client.on('error', (error) => this.#lose(error));
    client.connection.on('readyForQuery', ({ status }: { status: string }) => {
      this.inTransaction = status !== 'I';
      this.#finish();
    });
    client.connection.stream.unref();
  }

  query(text: string, binds: Bind[], sink?: RowSink): Promise<DriverResult> {
    return new Promise((resolve, reject) => {
      // Not in a transaction, which a statement that has gone stale would spoil.
      const prepared = this.inTransaction ? undefined : this.#preparedReads?.use(text);
      const query = new ExtendedQuery(text, binds.map(encode), this.#types, sink, prepared);
      this.#running = { query, resolve, reject };
      this.#client.query(query);
    });
  }

  /** A cancel request needs no login and no free slot. The server disconnects once it has passed it on. */
  cancel(): Promise<void> {
    const { host, port, ssl, sslNegotiation, processID, secretKey } = this.#client;
    const wire = this.#newClient().connection;
    return new Promise((resolve) => {
      const send = (): void => wire.cancel(processID, secretKey);
      wire.on('error', () => wire.stream.destroy());
      wire.on('end', resolve).on('sslconnect', send);
      wire.on('connect', () => {
        if (!ssl) send();
        else if (sslNegotiation !== 'direct') wire.requestSsl();
      });
      if (host.startsWith('/')) wire.connect(`${host}/.s.PGSQL.${port}`);
      else wire.connect(port, host);
      wire.stream.unref();
    });
  }

  async close(): Promise<void> {
    if (!this.closed && !this.#running) {
      this.closed = true;
      await settlesWithin(this.#client.end(), CLOSE_TIMEOUT_MS);
    }
    this.#lose(new Error('the server did not answer, and was disconnected'));
  }

  #finish(): void {
    const running = this.#running;
    if (!running) return;
    this.#running = undefined;
    const { error, text, values, sink, prepared, tag, result } = running.query;
    if (error && prepared) this.#preparedReads?.forget(text);
    if (error && prepared && result.columns.length === 0 && STALE.test(nativeCodeOf(error) ?? '')) {
      // It failed before it began to run: its table has changed, or the session has lost it.
      this.#running = { ...running, query: new ExtendedQuery(text, values, this.#types, sink) };
      this.#client.query(this.#running.query);
    } else if (error) {
      running.reject(translate(error));
    } else if (text === 'commit' && tag === 'ROLLBACK') {
      running.reject(rolledBack());
    } else {
      running.resolve(result);
    }
  }

  #lose(error: unknown): void {
    this.closed = true;
    this.#client.connection.stream.destroy();
    this.#running?.reject(this.#running.query.error ?? error);
    this.#running = undefined;
  }
}
