import { atCaller, type CallSite } from '../call-site.js';
import { SqlError, sentenceOf } from '../errors.js';
import { CancelToken } from '../pool/cancel-token.js';
import { render } from '../pool/render.js';
import { type Result, toResult } from '../pool/result.js';
import type { Router, RunAlone } from '../pool/router.js';
import { isRead } from '../statement/kind.js';
import type { Outcome, WorkError, WorkItem } from './work.js';

export interface JobOrder {
  work: WorkItem[];
  transaction: boolean;
  site: CallSite;
  progress(done: number, total: number): void;
}

/** After these, no later statement could run on the same connection. */
const FATAL = new Set([
  'SQL_CONNECTION_LOST',
  'SQL_OUTCOME_UNKNOWN',
  'SQL_TRANSACTION_ABORTED',
  'SQL_TRANSACTION_ENDED',
]);

/** The run of a worker's statements after one call of `start`. */
export class Job {
  /** All statements have run, so that a cancel may come too late. */
  finishing = false;
  readonly #order: JobOrder;
  readonly #token = new CancelToken();
  readonly #cancelled = new SqlError('SQL_CANCELLED', 'The worker was cancelled.');
  readonly #errors: WorkError[] = [];
  readonly #recorded = new WeakSet<object>();
  #results: Result[] = [];

  constructor(order: JobOrder) {
    this.#order = order;
  }

  cancel(): void {
    this.#token.trigger(this.#cancelled);
  }

  /** Never rejects. */
  async run(router: Router): Promise<Outcome> {
    const { transaction } = this.#order;
    const token = this.#token;
    let cancelled = false;
    try {
      if (transaction) {
        await router.transact(this.#onlyReads(router) ? 'read' : 'write', token, (scope) =>
          this.#runAll(router, (statement) => scope.run(statement, new CancelToken())),
        );
      } else {
        await router.hold(token, (run) => this.#runAll(router, run));
      }
    } catch (error) {
      if (transaction) this.#results = [];
      cancelled = error === this.#cancelled || (token.reason === this.#cancelled && !this.finishing);
      this.#record(error);
    }
    const errors = [...this.#errors];
    const outcome: Outcome = {
      state: cancelled ? 'cancelled' : 'complete',
      results: [...this.#results],
      errors,
    };
    return errors[0] ? { ...outcome, errorCode: errors[0].code, errorText: errors[0].message } : outcome;
  }

  /** Where there is one writer at a time, workers that only read can run beside each other and beside a writer. */
  #onlyReads({ connections: { driver } }: Router): boolean {
    if (!driver.dialect.singleWriter) return false;
    try {
      return this.#order.work.every(({ sql }) =>
        isRead(render(sql, undefined, driver.dialect).text, driver.dialect.syntax),
      );
    } catch {
      // The run itself reports it, with its position.
      return false;
    }
  }

  async #runAll(router: Router, run: RunAlone): Promise<void> {
    const { work, transaction } = this.#order;
    const total = work.reduce((sum, { binds }) => sum + (binds?.length ?? 1), 0);
    const results = this.#results;
    let done = 0;
    for (const [statement, { sql, binds }] of work.entries()) {
      this.#token.check();
      const result: Result = { rows: [], columns: [], rowCount: 0 };
      results.push(result);
      for (const [bindRow, values] of (binds ?? [undefined]).entries()) {
        let text: string | undefined;
        try {
          const rendered = render(sql, values, router.connections.driver.dialect);
          text = rendered.text;
          add(result, toResult(await run(rendered)));
        } catch (error) {
          this.#record(error, text, binds ? { statement, bindRow } : { statement });
          if (transaction || this.#token.reason || FATAL.has((error as SqlError).code)) throw error;
        }
        this.#token.check();
        this.#progress(++done, total);
      }
    }
    this.#token.check();
    this.finishing = true;
  }

  #progress(done: number, total: number): void {
    try {
      this.#order.progress(done, total);
    } catch (cause) {
      const message = `The worker's progress method threw, so the work was stopped: ${sentenceOf(cause)}`;
      throw new SqlError('SQL_CALLBACK_FAILED', message, { cause });
    }
  }

  #record(thrown: unknown, text?: string, position: { statement?: number; bindRow?: number } = {}): void {
    if (thrown === this.#cancelled || this.#recorded.has(thrown as object)) return;
    this.#recorded.add(thrown as object);
    const error =
      thrown instanceof SqlError ? thrown : new SqlError('SQL_FAILED', sentenceOf(thrown), { cause: thrown });
    const { statement, bindRow } = position;
    const where = `work[${statement}]${bindRow === undefined ? '' : `.binds[${bindRow}]`}: `;
    const { code, message, nativeCode, cause } = error;
    const placed = new SqlError(code, `${statement === undefined ? '' : where}${message}`, {
      nativeCode,
      cause,
    });
    this.#errors.push(Object.assign(atCaller(placed, this.#order.site, text), position));
  }
}

function add(sum: Result, { rows, columns, rowCount, insertId }: Result): void {
  for (const row of rows) sum.rows.push(row);
  sum.columns = columns;
  sum.rowCount += rowCount;
  if (insertId !== undefined) sum.insertId = insertId;
}
