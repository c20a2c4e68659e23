import type { Check, Plugin, Sink } from '@tapstack/contracts';
import { atExit } from './assertions/at-exit.js';
import { buildAssert } from './assertions/build.js';
import type { Channel } from './assertions/channel.js';
import type { Assert } from './assertions/types.js';
import { AssertionError, describeFailures } from './failure/assertion-error.js';
import type { Site } from './failure/site.js';
import { demand } from './match.js';

function raise(check: Check, site: Site): never {
  const error = new AssertionError(describeFailures([check], false), [check]);
  const frames = String(site.stack).replace(/^.*/, '');
  error.stack = `${error.name}: ${error.message}${frames}`;
  throw error;
}

function channelsTo(sink: Sink, atEnd: Channel['atEnd'], stop: Channel['fail']): Assert {
  const report = (check: Check): void => void sink.check(check);
  const reportAndStop: Channel['fail'] = (check, site) => {
    report(check);
    stop(check, site);
  };
  return buildAssert({ pass: report, fail: report, atEnd }, { pass: report, fail: reportAndStop, atEnd });
}

/**
 * With a sink, each assertion reports a check to it and returns whether it held. With none, a failure throws
 * an `AssertionError`, which suits any other runner.
 */
export function createAssert(): Assert<never>;
export function createAssert(sink: Sink | undefined): Assert;
export function createAssert(sink?: Sink): Assert {
  if (sink === undefined) {
    const throwing: Channel = { fail: raise, atEnd: atExit };
    return buildAssert(throwing, throwing);
  }
  demand(
    typeof sink?.check === 'function',
    'createAssert needs a sink with a check method, or nothing',
    sink,
  );
  return channelsTo(sink, atExit, raise);
}

/** The plugin that puts the assertions on `t`. */
export const assertions: Plugin<Assert> = (test) => {
  let pending: Set<() => Check> | undefined;
  const atEnd: Channel['atEnd'] = (verify) => {
    if (!pending) {
      test.onEnd(() => {
        for (const left of pending ?? []) test.check(left());
      });
    }
    pending = (pending ?? new Set()).add(verify);
    return () => pending?.delete(verify);
  };
  return channelsTo(test, atEnd, () => test.stop());
};
