import { SqlError } from '../../errors.js';
import { firstWords } from '../../statement/kind.js';
import type { Bind } from '../../statement/statement.js';
import { clearTimeout, setTimeout, settlesWithin } from '../../timers.js';
import type { Connection, DriverResult, RowSink } from '../driver.js';
import { rolledBack } from '../postgres/session.js';
import { odbcCatalog } from './catalog.js';
import type { OdbcProcess } from './child-process.js';
import { Execution } from './execution.js';
import type { Profile, Run } from './profiles/profile.js';
import type { Batch, Request } from './protocol.js';

/** ODBC tells of a lost connection only when it is used, so an idle one is tried this often. */
const PING_MS = 1000;
/** How long a fetch that no cancel reaches gets to end by itself. */
const GRACE_MS = 100;

/** These can't begin or end a transaction, unless they fail. */
const PLAIN = /^(?:select|with|values|insert|update|delete)$/;
const LOST = /^(?:08(?!P01)|57P0|HYT01)/;

export class OdbcConnection implements Connection {
  inTransaction?: boolean;
  readonly catalog = odbcCatalog((request) => this.#ask(request));
  readonly transactions: Connection['transactions'];
  readonly #child: OdbcProcess;
  readonly #profile: Profile;
  readonly #run: Run = (text, binds = []) => this.#ask({ kind: 'aside', text, binds });
  #closed = false;
  /** A statement has failed, and the database will only roll the transaction back. */
  #failed = false;
  #running?: { execution: Execution; ended: Promise<unknown> };
  #pingTimer?: NodeJS.Timeout;
  #pinging?: Promise<void>;

  constructor(child: OdbcProcess, profile: Profile) {
    this.#child = child;
    this.#profile = profile;
    if (profile.state) this.inTransaction = false;
    else {
      const call = (kind: 'beginTransaction' | 'commit' | 'rollback') => async (): Promise<void> =>
        void (await this.#ask({ kind }));
      this.transactions = {
        begin: call('beginTransaction'),
        commit: call('commit'),
        rollback: call('rollback'),
      };
    }
  }

  get closed(): boolean {
    return this.#closed || this.#child.gone !== undefined;
  }

  async setUp(): Promise<void> {
    for (const text of this.#profile.setup ?? []) await this.#run(text);
    this.#pingLater();
  }

  query(text: string, binds: Bind[], sink?: RowSink): Promise<DriverResult> {
    clearTimeout(this.#pingTimer);
    const execution = new Execution(this.#child, this.#profile, this.#run);
    const ended = this.#query(execution, text, binds, sink).finally(() => {
      this.#running = undefined;
      this.#pingLater();
    });
    this.#running = { execution, ended };
    return ended;
  }

  async cancel(): Promise<void> {
    if (!this.#running) return;
    const { execution, ended } = this.#running;
    execution.cancelled = true;
    if (!execution.cancellable) return;
    await this.#child.cancel();
    if (!this.#profile.embedded || !execution.fetching || (await settlesWithin(ended, GRACE_MS))) return;
    this.#closed = true;
    await this.#child.kill();
  }

  close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#pingTimer);
    return this.#child.close();
  }

  async #query(execution: Execution, text: string, binds: Bind[], sink?: RowSink): Promise<DriverResult> {
    await this.#pinging;
    const word = firstWords(text, this.#profile.dialect.syntax);
    const doomed = word === 'commit' && this.#failed;
    const result = await execution
      .perform({ text, binds }, this.inTransaction === true, sink)
      .catch(async (error) => {
        this.#noteLoss(error);
        // A driver that is left with an open cursor may refuse the next statement.
        if (error instanceof SqlError) await this.#child.ask({ kind: 'leave' }).catch(() => {});
        await this.#refresh();
        throw error;
      });
    if (!PLAIN.test(word)) await this.#refresh();
    if (doomed) throw rolledBack();
    return result;
  }

  /** Asks for the state of the transaction, which also shows whether the connection is still there. */
  async #refresh(): Promise<void> {
    if (this.closed || !this.#profile.state) return;
    try {
      const state = await this.#profile.state(this.#run);
      this.inTransaction = state !== 'none';
      this.#failed = state === 'failed';
    } catch {
      this.#closed = true;
    }
  }

  #pingLater(): void {
    if (this.closed || this.inTransaction !== false || this.#profile.embedded) return;
    this.#pingTimer = setTimeout(() => {
      this.#pinging = this.#refresh().then(() => (this.#running ? undefined : this.#pingLater()));
    }, PING_MS).unref();
  }

  async #ask(request: Request): Promise<Batch> {
    try {
      return await this.#child.ask(request);
    } catch (error) {
      this.#noteLoss(error);
      throw error;
    }
  }

  #noteLoss(error: unknown): void {
    if (LOST.test(Object(error).sqlState ?? '')) this.#closed = true;
  }
}
