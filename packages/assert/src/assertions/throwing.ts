import type { Detail } from '@tapstack/contracts';
import { isThenable } from '@tapstack/inlined/is-thenable';
import { thrownText } from '../explain/hints.js';
import { captureSite } from '../failure/site.js';
import { demand } from '../match.js';
import { reportWhenSettled, type Verdict } from './awaited.js';
import { type Channel, demandMessage, failedCheck, safely, thrownDetail } from './channel.js';
import {
  callAndCatch,
  demandWantedError,
  isWantedError,
  type Outcome,
  stackOf,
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
    return thrownDetail(error, why);
  }
}

export function makeThrows(channel: Channel) {
  return function throws(run: () => unknown, wanted?: unknown, message?: unknown): unknown {
    demand(typeof run === 'function', 'throws needs a function to call (for a promise, use rejects)', run);
    demandWantedError('throws', wanted);
    demandMessage('throws', message);
    const outcome = callAndCatch(run);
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

async function rejectionFault(work: unknown, wanted: unknown): Promise<Verdict> {
  const started: Outcome = isThenable(work)
    ? { threw: false, value: work }
    : callAndCatch(work as () => unknown);
  if (started.threw) {
    const hint = 'The function threw before it gave a promise. Make it async, or use throws.';
    return { detail: { wanted: 'a promise that rejects', found: thrownText(started.error), hint } };
  }
  if (!isThenable(started.value)) return { detail: fault(started, wanted, 'gave no promise, but') };
  try {
    return { detail: fault({ threw: false, value: await started.value }, wanted, 'resolved to') };
  } catch (error) {
    return { value: error, detail: fault({ threw: true, error }, wanted, '') };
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
    const call = { name: 'rejects', message, site: captureSite(rejects) };
    return reportWhenSettled(
      channel,
      call,
      rejectionFault(work, wanted),
      () => `It rejects with ${wantedErrorText(wanted)}`,
    );
  };
}

function whyThrown(error: unknown): Detail {
  return safely(() => {
    const stack = stackOf(error);
    return { wanted: 'no error', found: thrownText(error), ...(stack && { stack }) };
  });
}

export function makeNotThrows(channel: Channel) {
  return function notThrows(work: unknown, message?: unknown): unknown {
    demand(
      typeof work === 'function' || isThenable(work),
      'notThrows needs a function to call, or a promise',
      work,
    );
    demandMessage('notThrows', message);
    const outcome: Outcome =
      typeof work === 'function' ? callAndCatch(work as () => unknown) : { threw: false, value: work };
    if (outcome.threw) {
      const site = captureSite(notThrows);
      return channel.fail(failedCheck('notThrows', message, whyThrown(outcome.error), site), site);
    }
    if (!isThenable(outcome.value)) {
      channel.pass?.({ ok: true, message: message || "It doesn't throw" });
      return outcome.value;
    }
    const verdict = Promise.resolve(outcome.value).then(
      (value) => ({ value }),
      (error) => ({ detail: whyThrown(error) }),
    );
    const call = { name: 'notThrows', message, site: captureSite(notThrows) };
    return reportWhenSettled(channel, call, verdict, () => "It doesn't reject");
  };
}
