import type { Plugin, TestScope } from '@tapstack/contracts';
import { isThenable } from '@tapstack/inlined/is-thenable';
import { inspect } from '../platform/originals.js';
import { RunnerError } from '../problems/errors.js';
import type { TestContext } from './types.js';

/** Copying values is many times quicker than copying descriptors, so each plugin is looked at once. */
const givesPlainValues = new WeakMap<Plugin<object>, boolean>();

function isPlain(added: object): boolean {
  if (Object.getPrototypeOf(added) !== Object.prototype) return false;
  return Object.values(Object.getOwnPropertyDescriptors(added)).every(
    (part) => part.enumerable && 'value' in part,
  );
}

/** Keeps getters live, and brings a class's methods along. */
function forward(t: object, added: object): void {
  const seen = new Set<string | symbol>(['constructor']);
  for (let level = added; level && level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    for (const key of Reflect.ownKeys(level)) {
      if (seen.has(key)) continue;
      seen.add(key);
      const isMethod =
        level !== added && typeof Object.getOwnPropertyDescriptor(level, key)?.value === 'function';
      Object.defineProperty(t, key, {
        configurable: true,
        enumerable: true,
        get: () => (isMethod ? Reflect.get(added, key).bind(added) : Reflect.get(added, key)),
        set: (value) => Reflect.set(added, key, value),
      });
    }
  }
}

/** Calls the plugin, and joins what it returns to `t`. */
export function addPlugin(t: TestContext, plugin: Plugin<object>, scope: TestScope): void {
  const added: unknown = plugin(scope);
  if (added === undefined) return;
  if (typeof added !== 'object' || added === null || isThenable(added)) {
    throw new RunnerError(
      'BAD_PLUGIN',
      `The plugin ${plugin.name || '(unnamed)'} must return an object to join t, and can't be async. ` +
        `It returned ${inspect(added, { depth: 0 })}.`,
    );
  }
  let plain = givesPlainValues.get(plugin);
  if (plain === undefined) {
    plain = isPlain(added);
    givesPlainValues.set(plugin, plain);
  }
  if (plain) Object.assign(t, added);
  else forward(t, added);
}
