import { isInFile, parseStack, placeOfFrame } from '@tapstack/inlined/stack-frames';
import { registry } from './registry.js';

export type Called = (...args: never[]) => unknown;

export const UNKNOWN_PLACE = 'an unknown place';

const MOST_CACHED = 1000;

function firstFrame(called: Called, frames: number): string | undefined {
  const holder: { stack?: unknown } = {};
  const limit = Error.stackTraceLimit;
  Reflect.set(Error, 'stackTraceLimit', frames);
  Error.captureStackTrace(holder, called);
  Reflect.set(Error, 'stackTraceLimit', limit);
  // Formatted now: that applies source maps, and until then a trace holds the `this` of each frame.
  const stack = String(holder.stack);
  const { places } = registry;
  if (places.size >= MOST_CACHED) places.clear();
  if (!places.has(stack)) {
    const frame = parseStack(stack).find(isInFile);
    places.set(stack, frame && placeOfFrame(frame));
  }
  return places.get(stack);
}

/** The line that called this function, as `path:line:column`. */
export function callerOf(called: Called): string {
  // One frame is the cheapest, and is enough unless a built-in such as `forEach` made the call.
  return firstFrame(called, 1) ?? firstFrame(called, 6) ?? UNKNOWN_PLACE;
}
