import { type Deferred, deferred } from '../deferred.js';
import type { DriverResult, DriverRows } from '../drivers/driver.js';
import type { SqlError } from '../errors.js';
import { distinctNames, toRows } from '../statement/result.js';
import { Queue } from './queue.js';
import type { Reader } from './runner.js';
import { Stop } from './stop.js';

export interface StreamSource {
  start(stop: Stop, reader: Reader): Promise<DriverResult>;
  /** Turns a failure into what the loop gets. */
  explain(error: unknown): unknown;
  left(): SqlError;
}

const DONE = { done: true, value: undefined } as const;

/** Rows for `for await`, fetched a chunk at a time. Written by hand: a generator costs thrice as much a row. */
export class RowStream<Shape> implements AsyncIterableIterator<Shape> {
  readonly #source: StreamSource;
  readonly #stop = new Stop();
  readonly #chunks = new Queue<DriverRows>();
  #rows: Shape[] = [];
  #at = 0;
  #running?: Promise<void>;
  #over = false;
  #hurried = false;
  #failure?: { error: unknown };
  /** The driver, waiting to hear whether more rows are wanted. */
  #paused?: Deferred<boolean>;
  /** The loop, waiting for rows. */
  #hungry?: Deferred<void>;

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
    const fetching = this.#hungry !== undefined;
    this.#abandon(undefined);
    if (fetching) this.#stop.trigger(this.#source.left());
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
        this.#hungry ??= deferred();
        const { promise } = this.#hungry;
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
      hurry: () => {
        this.#hurried = true;
        this.#answer(true);
      },
      abandon: (reason) => this.#abandon(reason),
    };
    this.#stop.on(reader.abandon);
    try {
      const rest = await this.#source.start(this.#stop, reader);
      if (!this.#over) this.#chunks.add(rest);
    } catch (error) {
      // That a write's fate is unknown matters more than why it was stopped.
      if (!this.#failure || (error as SqlError).code === 'SQL_OUTCOME_UNKNOWN') this.#failure = { error };
    }
    this.#stop.release();
    this.#over = true;
    this.#answer(false);
    this.#wake();
  }

  #take(chunk: DriverRows): Promise<boolean> {
    if (this.#over) return Promise.resolve(false);
    this.#chunks.add(chunk);
    this.#wake();
    if (this.#hurried) return Promise.resolve(true);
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
    this.#hungry?.resolve();
    this.#hungry = undefined;
  }
}
