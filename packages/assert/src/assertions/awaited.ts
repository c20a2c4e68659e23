import type { Detail } from '@tapstack/contracts';
import type { Site } from '../failure/site.js';
import { type Channel, failedCheck } from './channel.js';

/** How an asynchronous assertion came out: what it resolves to, or why it failed. */
export interface Verdict {
  value?: unknown;
  detail?: Detail;
}

/** A promise that notices being awaited. `await` skips the `then` of a plain promise, but not of a subclass. */
class WatchedPromise<Value> extends Promise<Value> {
  onAwaited: (() => void) | undefined;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<Fulfilled = Value, Rejected = never>(
    onFulfilled?: ((value: Value) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    this.onAwaited?.();
    return super.then(onFulfilled, onRejected);
  }
}

/** Reports an asynchronous assertion's verdict. It fails at the test's end if it is unsettled, or was never awaited. */
export function reportWhenSettled(
  channel: Channel,
  { name, message, site }: { name: string; message: string | undefined; site: Site },
  verdict: Promise<Verdict>,
  defaultName: () => string,
): Promise<unknown> {
  const state = { awaited: false, settled: false, abandoned: false };
  const cancelEndCheck = channel.atEnd(() => {
    state.abandoned = true;
    const hint = state.awaited
      ? `The test ended while ${name} was still waiting for its promise.`
      : `${name} was not awaited, so the test could end before its verdict. Put "await" before it.`;
    return failedCheck(name, message, { hint }, site);
  });
  const reach = (step: 'awaited' | 'settled'): void => {
    state[step] = true;
    if (state.awaited && state.settled) cancelEndCheck();
  };

  const reported = verdict.then(({ value, detail }) => {
    reach('settled');
    if (state.abandoned) return undefined;
    if (detail) return channel.fail(failedCheck(name, message, detail, site), site);
    channel.pass?.({ ok: true, message: message || defaultName() });
    return value;
  });
  const watched = new WatchedPromise((resolve) => resolve(reported));
  watched.onAwaited = () => reach('awaited');
  return watched;
}
