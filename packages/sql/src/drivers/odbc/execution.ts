import { SqlError } from '../../errors.js';
import { isRead } from '../../statement/kind.js';
import { wordOf } from '../../statement/names.js';
import type { Statement } from '../../statement/statement.js';
import { tokenize } from '../../statement/tokens.js';
import { CHUNK_BYTES, CHUNK_ROWS, weightOf } from '../../values/decode.js';
import type { DriverResult, DriverRows, RowSink } from '../driver.js';
import type { OdbcProcess } from './child-process.js';
import type { Profile, Query, Run } from './profiles/profile.js';
import type { Batch, Request } from './protocol.js';
import { RowReader } from './row-reader.js';
import { encode } from './values.js';

const FIRST_CHUNK_ROWS = 16;

/** The run of one statement, which may take several requests. */
export class Execution {
  /** A cancel may be sent now. It must not hit the requests that follow a write. */
  cancellable = false;
  cancelled = false;
  /** The driver is fetching from a cursor, where a cancel doesn't reach it. */
  fetching = false;

  constructor(
    readonly child: OdbcProcess,
    readonly profile: Profile,
    /** Runs the statements that a cancel leaves alone. */
    readonly run: Run,
  ) {}

  async perform(statement: Statement, inTransaction: boolean, sink?: RowSink): Promise<DriverResult> {
    const { profile } = this;
    const { syntax, hidesCancel } = profile.dialect;
    const tokens = tokenize(statement.text, syntax);
    const plain = (await profile.prepare?.(statement, tokens, this.run)) ?? {
      ...statement,
      binds: statement.binds.map(encode),
    };
    const exact = await profile.exact?.(plain, tokens, (text, binds = []) => this.#start({ text, binds }));
    const reader = new RowReader(profile, tokens, exact, this.run);
    const reads = isRead(statement.text, syntax);
    const streams = sink !== undefined && reads && !/^(?:explain|show)$/.test(wordOf(tokens[0]));
    const result =
      streams && profile.declaresCursors
        ? await this.#throughCursor(exact ?? plain, reader, sink, inTransaction)
        : await this.#collect(exact ?? plain, reader, sink, streams);
    if (reads && hidesCancel?.(statement.text)) this.#checkCancelled();
    return result;
  }

  async #collect(
    query: Query,
    reader: RowReader,
    sink: RowSink | undefined,
    cursor: boolean,
  ): Promise<DriverResult> {
    this.fetching = cursor;
    let batch = await this.#start(query, cursor);
    const result: DriverResult = { columns: [], rows: [], rowCount: 0 };
    for (;;) {
      const chunk = await reader.read(batch);
      result.columns = chunk.columns;
      result.rowCount += chunk.columns.length > 0 ? chunk.rows.length : Math.max(batch.count, 0);
      if (sink && batch.more && !(await sink(chunk)))
        return this.child.ask({ kind: 'leave' }).then(() => result);
      if (!sink || !batch.more) for (const row of chunk.rows) result.rows.push(row);
      if (!batch.more) return result;
      batch = await (cursor ? this.#ask({ kind: 'next' }) : this.child.ask({ kind: 'next' }));
    }
  }

  async #throughCursor(
    query: Query,
    reader: RowReader,
    sink: RowSink,
    inTransaction: boolean,
  ): Promise<DriverResult> {
    if (!inTransaction) await this.run('begin');
    let declared = false;
    try {
      await this.#start({ ...query, text: `declare tapstack_stream no scroll cursor for ${query.text}` });
      declared = true;
      for (let wanted = FIRST_CHUNK_ROWS; ; ) {
        const fetch = { text: `fetch ${wanted} from tapstack_stream`, binds: [] };
        const chunk: DriverRows = await this.#collect(fetch, reader, undefined, false);
        if (chunk.rows.length < wanted) return { ...chunk, rowCount: chunk.rows.length };
        const bytes = chunk.rows.reduce((sum, row) => sum + weightOf(row), 1);
        if (!(await sink(chunk))) return { columns: chunk.columns, rows: [], rowCount: 0 };
        wanted = Math.min(wanted * 4, Math.ceil((wanted * CHUNK_BYTES) / bytes), CHUNK_ROWS);
      }
    } finally {
      // After a failure, a commit rolls back, and the cursor goes with its savepoint or transaction.
      if (!inTransaction) await this.run('commit');
      else if (declared) await this.run('close tapstack_stream').catch(() => {});
    }
  }

  #start({ text, binds }: Query, cursor = false): Promise<Batch> {
    return this.#ask({ kind: 'run', text, binds, cursor });
  }

  async #ask(request: Request): Promise<Batch> {
    this.#checkCancelled();
    this.cancellable = true;
    try {
      return await this.child.ask(request);
    } finally {
      this.cancellable = false;
    }
  }

  #checkCancelled(): void {
    if (this.cancelled) throw new SqlError('SQL_CANCELLED', 'The statement was interrupted.');
  }
}
