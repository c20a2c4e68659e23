import type { Detail } from '@tapstack/contracts';
import { isFrame } from '@tapstack/inlined/stack-frames';
import { types } from '../builtins.js';
import { isLike } from '../equality/equal.js';
import { explain } from '../explain/explain.js';
import { thrownText, twinHint } from '../explain/hints.js';
import { demand, fitsPattern, isClass, patternText } from '../match.js';
import { brief } from '../print/brief.js';
import { show } from '../print/show.js';
import { clipped } from '../print/text.js';
import { className, isInstance } from '../values/class-info.js';
import { isObject } from '../values/marks.js';
import { read } from '../values/read.js';

const isPattern = (wanted: unknown): wanted is RegExp | string =>
  typeof wanted === 'string' || types.isRegExp(wanted);

export function demandWantedError(name: string, wanted: unknown): void {
  demand(
    wanted === undefined ||
      isClass(wanted) ||
      isObject(wanted) ||
      (typeof wanted === 'string' && wanted !== ''),
    `${name} needs a class, a pattern, a part of the message, some fields or a matcher (match.that takes a function)`,
    wanted,
  );
}

export function isWantedError(error: unknown, wanted: unknown): boolean {
  if (wanted === undefined) return true;
  if (isClass(wanted)) return isInstance(error, wanted);
  if (isPattern(wanted)) return fitsPattern(isObject(error) ? error.message : error, wanted);
  return isLike(error, wanted);
}

export function wantedErrorText(wanted: unknown, text: (value: unknown) => string = brief): string {
  if (wanted === undefined) return 'an error';
  if (isClass(wanted)) return `an instance of ${className(wanted)}`;
  if (!isPattern(wanted)) return `an error like ${text(wanted)}`;
  return `an error whose message ${typeof wanted === 'string' ? 'contains' : 'matches'} ${clipped(patternText(wanted), 200)}`;
}

/** An error's frames and those of its causes. */
export function stackOf(error: unknown): string | undefined {
  const stacks: string[] = [];
  for (
    let at = error;
    at !== undefined && stacks.length < 5;
    at = isObject(at) ? read(at, 'cause') : undefined
  ) {
    const stack = isObject(at) ? read(at, 'stack') : undefined;
    if (typeof stack !== 'string' && stacks.length === 0) return undefined;
    const frames = typeof stack === 'string' ? stack.slice(-20_000).split('\n').filter(isFrame) : [];
    // The frames below ours belong to the assertion and the runner.
    const ours = frames.findIndex((frame) => /\bat (\S+\.)?(callAndCatch|Comparison\.)/.test(frame));
    stacks.push([thrownText(at), ...frames.slice(0, ours === -1 ? 10 : ours)].join('\n'));
  }
  return stacks.join('\nCaused by ');
}

function hasClassNamed(error: unknown, name: string): boolean {
  const prototype = isObject(error) && Object.getPrototypeOf(error);
  return Boolean(prototype) && (className(prototype.constructor) === name || hasClassNamed(prototype, name));
}

export function whyWrongError(error: unknown, wanted: unknown): Detail {
  const detail: Detail =
    isClass(wanted) || isPattern(wanted)
      ? { wanted: wantedErrorText(wanted), found: thrownText(error) }
      : explain(error, wanted, true);
  if (isClass(wanted) && hasClassNamed(error, className(wanted))) detail.hint = twinHint(className(wanted));
  const stack = stackOf(error);
  return stack ? { ...detail, stack } : detail;
}

export function whyNoError(wanted: unknown, outcome: string, value: unknown): Detail {
  return { wanted: wantedErrorText(wanted, show), found: `no error: it ${outcome} ${show(value, 200)}` };
}

export type Outcome = { threw: true; error: unknown } | { threw: false; value: unknown };

/** Calls `run` and catches what it throws. `stackOf` cuts stacks at this function's name. */
export function callAndCatch(run: () => unknown): Outcome {
  try {
    return { threw: false, value: run() };
  } catch (error) {
    return { threw: true, error };
  }
}
