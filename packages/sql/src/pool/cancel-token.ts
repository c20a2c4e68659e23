import { kindOf } from '@tapstack/inlined/check-options';
import { badInput, SqlError } from '../errors.js';
import { checkWhole, MAX_MS } from '../options.js';
import { perProcess } from '../process-state.js';
import { clearTimeout, setTimeout } from '../timers.js';

export interface CancelOptions {
  /** Aborting it stops the work in the database. */
  signal?: AbortSignal;
  /** Milliseconds from the call, the wait for a connection included. */
  timeout?: number;
}

type Listener = (reason: SqlError) => void;

/** Cancels one piece of work. It is a lighter AbortController, since every query needs one. */
export class CancelToken {
  reason?: SqlError;
  #listeners?: Set<Listener>;
  #undo?: (() => void)[];

  trigger(reason: SqlError): void {
    if (this.reason) return;
    this.reason = reason;
    const listeners = this.#listeners;
    this.#listeners = undefined;
    for (const listener of listeners ?? []) listener(reason);
  }

  check(): void {
    if (this.reason) throw this.reason;
  }

  /** Calls `listener` when triggered, or now if that has happened. */
  on(listener: Listener): void {
    if (this.reason) listener(this.reason);
    else this.#listeners = (this.#listeners ?? new Set<Listener>()).add(listener);
  }

  off(listener: Listener): void {
    this.#listeners?.delete(listener);
  }

  /** Settles as `work` does, or as soon as this is triggered. */
  race<Value>(work: Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      this.on(reject);
      work.then(resolve, reject).then(() => this.off(reject));
    });
  }

  /** Runs `work` with this also triggered by `outer`. */
  async under<Value>(outer: CancelToken, work: () => Promise<Value>): Promise<Value> {
    const follow: Listener = (reason) => this.trigger(reason);
    outer.on(follow);
    try {
      return await work();
    } finally {
      outer.off(follow);
    }
  }

  /** Follows the user's signal and time limit until `release`. */
  arm({ signal, timeout }: CancelOptions, keepsNodeAlive = true): void {
    if (signal === undefined && timeout === undefined) return;
    this.#undo = [];
    if (signal !== undefined) this.#undo.push(followSignal(signal, this));
    if (timeout !== undefined && timeout !== Number.POSITIVE_INFINITY) {
      const ms = checkWhole(typeof timeout === 'number' ? Math.ceil(timeout) : timeout, 'timeout', 1, MAX_MS);
      const message = `The work was stopped at its time limit of ${ms} ms. Raise timeout, or make it quicker.`;
      const timer = setTimeout(() => this.trigger(new SqlError('SQL_TIMEOUT', message)), ms);
      if (!keepsNodeAlive) timer.unref();
      this.#undo.push(() => clearTimeout(timer));
    }
  }

  release(): void {
    if (this.#undo) for (const undo of this.#undo) undo();
  }
}

function aborted({ reason }: AbortSignal): SqlError {
  return reason?.name === 'TimeoutError'
    ? new SqlError('SQL_TIMEOUT', 'The work was stopped because its signal timed out.', { cause: reason })
    : new SqlError('SQL_CANCELLED', 'The work was cancelled by its signal.', { cause: reason });
}

/** One listener for each signal, however many queries share it: Node warns at the eleventh. */
function followSignal(signal: AbortSignal, token: CancelToken): () => void {
  if (typeof signal?.addEventListener !== 'function') {
    throw badInput(`signal must be an AbortSignal, such as controller.signal, not ${kindOf(signal)}.`);
  }
  if (signal.aborted) throw aborted(signal);
  const bySignal = perProcess('signals', () => new WeakMap<AbortSignal, Set<CancelToken>>());
  const tokens = bySignal.get(signal) ?? new Set();
  if (!bySignal.has(signal)) {
    bySignal.set(signal, tokens);
    const abort = (): void => {
      const reason = aborted(signal);
      for (const each of tokens) each.trigger(reason);
    };
    signal.addEventListener('abort', abort, { once: true });
  }
  tokens.add(token);
  return () => tokens.delete(token);
}
