import { type Deferred, deferred } from '../deferred.js';
import type { DriverResult, DriverRows } from '../drivers/driver.js';
import type { SqlError } from '../errors.js';
import { CancelToken } from './cancel-token.js';
import { Queue } from './queue.js';
import { distinctNames, toRows } from './result.js';
import type { Reader } from './runner.js';

export interface StreamSource {
  start(token: CancelToken, reader: Reader): Promise<DriverResult>;
  /** Turns a failure into what the loop gets. */
  explain(error: unknown): unknown;
  left(): SqlError;
}

const DONE = { done: true, value: undefined } as const;

/** Rows for `for await`, fetched a chunk at a time. Written by hand: a generator costs thrice as much a row. */
export class RowStream<Shape> implements AsyncIterableIterator<Shape> {
  readonly #source: StreamSource;
  readonly #token = new CancelToken();
  readonly #chunks = new Queue<DriverRows>();
  #rows: Shape[] = [];
  #at = 0;
  #running?: Promise<void>;
  #over = false;
  #buffering = false;
  #failure?: { error: unknown };
  /** The driver, waiting to hear whether more rows are wanted. */
  #paused?: Deferred<boolean>;
  /** The loop, waiting for rows. */
  #waitingForRows?: Deferred<void>;

  constructor(source: StreamSource) {
    this.#source = source;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<Shape>> {
    if (this.#at < this.#rows.length) {
      return Promise.resolve({ done: false, value: this.#rows[this.#at++] as Shape });
    }
    return this.#refill();
  }

  async return(): Promise<IteratorResult<Shape>> {
    const fetching = this.#waitingForRows !== undefined;
    this.#abandon(undefined);
    if (fetching) this.#token.trigger(this.#source.left());
    await this.#running;
    this.#failure = undefined;
    return DONE;
  }

  async #refill(): Promise<IteratorResult<Shape>> {
    while (this.#at >= this.#rows.length) {
      const chunk = this.#chunks.shift();
      if (chunk) {
        this.#rows = toRows(distinctNames(chunk.columns), chunk.rows);
        this.#at = 0;
      } else if (this.#over) {
        await this.#running;
        const failure = this.#failure;
        this.#failure = undefined;
        if (failure) throw this.#source.explain(failure.error);
        return DONE;
      } else {
        this.#waitingForRows ??= deferred();
        const { promise } = this.#waitingForRows;
        this.#running ??= this.#run();
        this.#answer(true);
        await promise;
      }
    }
    return this.next();
  }

  async #run(): Promise<void> {
    const reader: Reader = {
      take: (chunk) => this.#take(chunk),
      bufferRest: () => {
        this.#buffering = true;
        this.#answer(true);
      },
      abandon: (reason) => this.#abandon(reason),
    };
    this.#token.on(reader.abandon);
    try {
      const rest = await this.#source.start(this.#token, reader);
      if (!this.#over) this.#chunks.add(rest);
    } catch (error) {
      // That a write may have committed matters more than why it was cancelled.
      if (!this.#failure || (error as SqlError).code === 'SQL_OUTCOME_UNKNOWN') this.#failure = { error };
    }
    this.#token.release();
    this.#over = true;
    this.#answer(false);
    this.#wake();
  }

  #take(chunk: DriverRows): Promise<boolean> {
    if (this.#over) return Promise.resolve(false);
    this.#chunks.add(chunk);
    this.#wake();
    if (this.#buffering) return Promise.resolve(true);
    this.#paused = deferred();
    return this.#paused.promise;
  }

  #abandon(error: SqlError | undefined): void {
    if (error && !this.#over) this.#failure = { error };
    this.#over = true;
    this.#rows = [];
    while (this.#chunks.shift());
    this.#answer(false);
    this.#wake();
  }

  #answer(more: boolean): void {
    this.#paused?.resolve(more);
    this.#paused = undefined;
  }

  #wake(): void {
    this.#waitingForRows?.resolve();
    this.#waitingForRows = undefined;
  }
}
