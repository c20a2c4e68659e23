import { type Layer, shared } from '../process-state.js';
import { defineProperty, deleteProperty, getOwnPropertyDescriptor, getPrototypeOf } from '../reflection.js';
import { syncImports } from './platform.js';
import { unpatchable } from './refusals.js';

/** Says whether the property is back as it was, as far as this change is concerned. */
export type Undo = () => boolean;

function define(holder: object, key: PropertyKey, descriptor: PropertyDescriptor | undefined): boolean {
  return descriptor ? defineProperty(holder, key, descriptor) : deleteProperty(holder, key);
}

function defineOrRefuse(holder: object, key: PropertyKey, descriptor: PropertyDescriptor | undefined): void {
  let cause: unknown;
  try {
    if (define(holder, key, descriptor)) return;
  } catch (error) {
    cause = error;
  }
  throw unpatchable(holder, key, cause);
}

function stackOf(holder: object, key: PropertyKey): Layer[] {
  let stacks = shared.layers.get(holder);
  if (!stacks) {
    stacks = new Map();
    shared.layers.set(holder, stacks);
  }
  const stack = stacks.get(key) ?? [];
  stacks.set(key, stack);
  return stack;
}

/** Deleting a reference strips the object and swaps its prototype. Nothing may be put back on it. */
function wasStripped(holder: object, key: PropertyKey, prototype: object | null): boolean {
  return getPrototypeOf(holder) !== prototype && !getOwnPropertyDescriptor(holder, key);
}

/**
 * Replaces a property, or removes it where there is no descriptor. Changes to one property may be undone
 * in any order: once all are, it is exactly as it was.
 */
export function replaceProperty(
  holder: object,
  key: PropertyKey,
  descriptor: PropertyDescriptor | undefined,
): Undo {
  const layer: Layer = { beneath: getOwnPropertyDescriptor(holder, key) };
  const prototype = getPrototypeOf(holder);
  // A fixed property may still be writable, as an array's length is.
  const fixed = layer.beneath?.configurable === false && descriptor && 'value' in descriptor;
  defineOrRefuse(holder, key, fixed ? { value: descriptor.value } : descriptor);
  const stack = stackOf(holder, key);
  stack.push(layer);
  syncImports(holder);
  return () => {
    const index = stack.indexOf(layer);
    if (index < 0) return true;
    const above = stack[index + 1];
    stack.splice(index, 1);
    if (above) above.beneath = layer.beneath;
    if (above || wasStripped(holder, key, prototype)) return true;
    const restored = define(holder, key, layer.beneath);
    syncImports(holder);
    return restored;
  };
}

function lowestLayer(holder: object, key: PropertyKey): Layer | undefined {
  return shared.layers.get(holder)?.get(key)?.[0];
}

/**
 * As `replaceProperty`, for what is seldom replaced from elsewhere: it stays off the stack while that is empty.
 * `beneath` is the property's present descriptor.
 */
export function replaceOwn(
  holder: object,
  key: PropertyKey,
  descriptor: PropertyDescriptor,
  beneath: PropertyDescriptor | undefined,
): Undo {
  if (lowestLayer(holder, key)) return replaceProperty(holder, key, descriptor);
  defineOrRefuse(holder, key, descriptor);
  return () => {
    const above = lowestLayer(holder, key);
    if (above) above.beneath = beneath;
    const wasDeleted = beneath !== undefined && !getOwnPropertyDescriptor(holder, key);
    return above !== undefined || wasDeleted || define(holder, key, beneath);
  };
}
