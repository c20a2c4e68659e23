import type { Detail } from '@tapstack/contracts';
import { thrownText } from '../explain/hints.js';
import { captureSite, type Site } from '../failure/site.js';
import { demand } from '../match.js';
import { brokenOff, type Channel, demandMessage, failedCheck, safely } from './channel.js';
import {
  demandWantedError,
  isThenable,
  isWantedError,
  type Outcome,
  runUnderWatch,
  wantedErrorText,
  whyNoError,
  whyWrongError,
} from './errors.js';

/** Why the outcome is not the wanted error, or `undefined` if it is. */
function fault(outcome: Outcome, wanted: unknown, verb: string): Detail | undefined {
  if (!outcome.threw) return safely(() => whyNoError(wanted, verb, outcome.value));
  const why = (): Detail => whyWrongError(outcome.error, wanted);
  try {
    return isWantedError(outcome.error, wanted) ? undefined : safely(why);
  } catch (error) {
    return brokenOff(error, why);
  }
}

export function makeThrows(channel: Channel) {
  return function throws(run: () => unknown, wanted?: unknown, message?: unknown): unknown {
    demand(typeof run === 'function', 'throws needs a function to call (for a promise, use rejects)', run);
    demandWantedError('throws', wanted);
    demandMessage('throws', message);
    const outcome = runUnderWatch(run);
    const detail = fault(outcome, wanted, 'returned');
    if (!detail) {
      channel.pass?.({ ok: true, message: message || `It throws ${wantedErrorText(wanted)}` });
      return outcome.threw ? outcome.error : undefined;
    }
    if (!outcome.threw && isThenable(outcome.value)) {
      // Its rejection would otherwise be reported as a second, puzzling failure.
      outcome.value.then(undefined, () => {});
      detail.hint = 'The function is async, so it rejects instead of throwing. Use "await rejects(…)".';
    }
    const site = captureSite(throws);
    channel.fail(failedCheck('throws', message, detail, site), site);
    return undefined;
  };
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

async function rejectionFault(work: unknown, wanted: unknown): Promise<{ error?: unknown; detail?: Detail }> {
  const started: Outcome = isThenable(work)
    ? { threw: false, value: work }
    : runUnderWatch(work as () => unknown);
  if (started.threw) {
    const hint = 'The function threw before it gave a promise. Make it async, or use throws.';
    return { detail: { wanted: 'a promise that rejects', found: thrownText(started.error), hint } };
  }
  if (!isThenable(started.value)) return { detail: fault(started, wanted, 'gave no promise, but') };
  try {
    return { detail: fault({ threw: false, value: await started.value }, wanted, 'resolved to') };
  } catch (error) {
    return { error, detail: fault({ threw: true, error }, wanted, '') };
  }
}

export function makeRejects(channel: Channel) {
  return function rejects(work: unknown, wanted?: unknown, message?: unknown): Promise<unknown> {
    demand(
      typeof work === 'function' || isThenable(work),
      'rejects needs a promise or an async function (not awaited)',
      work,
    );
    demandWantedError('rejects', wanted);
    demandMessage('rejects', message);
    // Taken now, because the caller is no longer on the stack when the verdict is known.
    const site: Site = captureSite(rejects);
    const state = { awaited: false, settled: false, abandoned: false };
    const callOff = channel.atEnd(() => {
      state.abandoned = true;
      const hint = state.awaited
        ? 'The test ended while rejects was still waiting for its promise.'
        : 'rejects was not awaited, so the test could end before its verdict. Put "await" before it.';
      return failedCheck('rejects', message, { hint }, site);
    });
    const reach = (step: 'awaited' | 'settled'): void => {
      state[step] = true;
      if (state.awaited && state.settled) callOff();
    };

    const verdict = rejectionFault(work, wanted).then(({ error, detail }) => {
      reach('settled');
      if (state.abandoned) return undefined;
      if (detail) return channel.fail(failedCheck('rejects', message, detail, site), site);
      channel.pass?.({ ok: true, message: message || `It rejects with ${wantedErrorText(wanted)}` });
      return error;
    });
    const watched = new WatchedPromise((resolve) => resolve(verdict));
    watched.onAwaited = () => reach('awaited');
    return watched;
  };
}
