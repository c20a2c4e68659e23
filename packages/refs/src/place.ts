import { registry } from './registry.js';

export type Called = (...args: never[]) => unknown;

export const UNKNOWN_PLACE = 'an unknown place';

const MOST_REMEMBERED = 1000;
const FRAME = /^\s+at (?:async )?(?:.*? \()?((?:file:|\/|[A-Za-z]:\\).*:\d+:\d+)\)?$/m;

function firstFrame(called: Called, frames: number): string | undefined {
  const holder: { stack?: unknown } = {};
  const limit = Error.stackTraceLimit;
  Reflect.set(Error, 'stackTraceLimit', frames);
  Error.captureStackTrace(holder, called);
  Reflect.set(Error, 'stackTraceLimit', limit);
  // Formatted now: that applies source maps, and until then a trace holds the `this` of each frame.
  const stack = String(holder.stack);
  const { places } = registry;
  if (places.size >= MOST_REMEMBERED) places.clear();
  if (!places.has(stack)) places.set(stack, FRAME.exec(stack)?.[1]);
  return places.get(stack);
}

/** The line that called this function, as its stack frame spells it. */
export function callerOf(called: Called): string {
  // One frame is the cheapest, and is enough unless a built-in such as `forEach` made the call.
  return firstFrame(called, 1) ?? firstFrame(called, 6) ?? UNKNOWN_PLACE;
}

/** A frame's place as `/path:line:column`. */
export function pathOf(place: string): string {
  const [, url, position] = /^(file:.*)(:\d+:\d+)$/.exec(place) ?? [];
  return url ? process.getBuiltinModule('node:url').fileURLToPath(url) + position : place;
}
