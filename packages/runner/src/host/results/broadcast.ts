import type { Problem, Reporter, RunEvent, Summary } from '@tapstack/contracts';
import { isThenable } from '@tapstack/inlined/is-thenable';
import { problem } from '../../problems/errors.js';

/** Hands each event to each reporter, one at a time. A reporter that fails is dropped, and fails the run. */
export class Broadcast {
  readonly #reporters: Set<Reporter>;
  readonly #problems: Problem[] = [];
  #queue: RunEvent[] = [];
  #draining: Promise<void> | undefined;

  constructor(reporters: readonly Reporter[]) {
    this.#reporters = new Set(reporters);
  }

  send(event: RunEvent): void {
    this.#queue.push(event);
    this.#draining ??= Promise.resolve().then(() => this.#drain());
  }

  /** Lets a slow reader hold the run back, rather than have results pile up in memory. */
  caughtUp(): Promise<void> | undefined {
    return this.#queue.length > 1_000 ? this.#draining : undefined;
  }

  /** Each reporter is told of those before it that failed, so the one that people read should come last. */
  async end(summary: Summary): Promise<Summary> {
    await this.#draining;
    const current = (): Summary => ({
      ...summary,
      ok: summary.ok && this.#problems.length === 0,
      failed: summary.failed + this.#problems.length,
      problems: [...summary.problems, ...this.#problems],
    });
    for (const reporter of this.#reporters) await this.#tell(reporter, { type: 'run:end', ...current() });
    return current();
  }

  async #drain(): Promise<void> {
    while (this.#queue.length > 0) {
      const events = this.#queue;
      this.#queue = [];
      for (const event of events) {
        for (const reporter of this.#reporters) {
          const pending = this.#tell(reporter, event);
          if (pending) await pending;
        }
      }
    }
    this.#draining = undefined;
  }

  #tell(reporter: Reporter, event: RunEvent): Promise<void> | undefined {
    const drop = (thrown: unknown): void => {
      this.#reporters.delete(reporter);
      const why = thrown instanceof Error ? thrown.message : String(thrown);
      this.#problems.push(problem('REPORTER_FAILED', `A reporter failed on ${event.type}: ${why}`));
    };
    try {
      const result = reporter.report(event);
      return isThenable(result) ? Promise.resolve(result).catch(drop) : undefined;
    } catch (thrown) {
      drop(thrown);
      return undefined;
    }
  }
}
