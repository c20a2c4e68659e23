import { callerPlace } from '@tapstack/inlined/stack-frames';

/** A captured stack trace. V8 formats it only when `stack` is read, so taking one is cheap. */
export interface Site {
  readonly stack?: string;
}

export type Callee = (...args: never[]) => unknown;

const FRAMES = 10;

/** Gives `holder` the frames above the call of `above`, even if the user has turned stack traces off. */
export function captureInto<Holder extends object>(holder: Holder, above: Callee): Holder {
  const limit = Error.stackTraceLimit;
  if (!(limit >= FRAMES)) Reflect.set(Error, 'stackTraceLimit', FRAMES);
  Error.captureStackTrace(holder, above);
  if (!(limit >= FRAMES)) Reflect.set(Error, 'stackTraceLimit', limit);
  return holder;
}

/** Captures the stack of the code that called `above`. */
export function captureSite(above: Callee): Site {
  return captureInto({}, above);
}

/** `path:line:column` of the first frame in the user's code. It reads the text, to which source maps apply. */
export function placeOf(site: Site): string | undefined {
  try {
    return callerPlace(String(site.stack));
  } catch {
    // The stack is formatted by code that is not ours, and a failure without its place is still a failure.
    return undefined;
  }
}
