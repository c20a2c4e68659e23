import type { Sink } from '@tapstack/contracts';
import { invalid, optionsChecker } from './arguments.js';
import { Double } from './double.js';
import { claim } from './patching/concurrency.js';
import { replaceOwn, type Undo } from './patching/layers.js';
import { hasItsOwnReset, refuseClash, unpatchable } from './patching/refusals.js';
import { captureStackTrace, limitStack } from './places.js';
import { internally, shared } from './process-state.js';
import { apply, findDescriptor, getOwnPropertyDescriptor, hidden, isObject, type Key } from './reflection.js';
import { DOUBLE, OUR_RESET } from './symbols.js';
import type { Patched } from './types/doubles.js';
import type { MethodOptions, SinkOptions } from './types/options.js';

const checkOptions = optionsChecker('patch()', 'sink');
const DISPOSERS = [Symbol.dispose, Symbol.asyncDispose];

/** The `$` members on a patched object. Where several sinks have patched it, they act on the newest patch. */
class Attachment {
  readonly doubles: Double[];
  readonly #target: object;
  readonly #undos: Undo[] = [];
  #newest: Double;
  #hasOwnDisposer = false;

  constructor(target: object, first: Double) {
    this.#target = target;
    this.#newest = first;
    this.doubles = [first];
  }

  install(): void {
    const $mock = (name: unknown, options?: MethodOptions): unknown => {
      const site = {};
      const limit = limitStack(1);
      captureStackTrace(site, $mock);
      limitStack(limit);
      return this.#newest.mock(name, options, site);
    };
    const $assert = (): void => this.#newest.assert($assert);
    this.#define('$mock', $mock);
    this.#define('$assert', $assert);
    const $reset = (): void => this.#newest.reset();
    $reset[OUR_RESET] = true;
    if (!hasItsOwnReset(this.#target)) this.#define('$reset', $reset);
    this.#define('$restore', () => this.remove(this.#newest));
    this.#addDisposers();
    shared.attachments.set(this.#target, this);
  }

  add(double: Double): void {
    this.doubles.push(double);
    this.#newest = double;
    this.#disposeWith(() => this.remove(double));
  }

  /** The object is patched again for the same sink. A `using` of that must leave the outer patch standing. */
  nest(): void {
    this.#disposeWith(this.#newest.checkpoint());
  }

  remove(double: Double): void {
    double.restore();
    internally(() => {
      const index = this.doubles.indexOf(double);
      if (index < 0) return;
      this.doubles.splice(index, 1);
      this.#newest = this.doubles.at(-1) ?? double;
      if (this.doubles.length > 0) return;
      shared.attachments.delete(this.#target);
      while (this.#undos.length > 0) this.#undos.pop()?.();
    });
  }

  #define(key: Key, value: unknown, enumerable = false): Undo {
    const descriptor = hidden(value);
    descriptor.enumerable = enumerable;
    const undo = replaceOwn(this.#target, key, descriptor, getOwnPropertyDescriptor(this.#target, key));
    this.#undos.push(undo);
    return undo;
  }

  #addDisposers(): void {
    const own = DISPOSERS.filter((key) => key in this.#target);
    for (const key of own) this.#wrapDisposer(key);
    this.#hasOwnDisposer = own.length > 0;
    const first = this.#newest;
    this.#disposeWith(() => this.remove(first));
  }

  /** Adds a disposer for one `patch` call. `using` reads it at the declaration, so nested patches each keep theirs. */
  #disposeWith(undo: () => void): void {
    if (this.#hasOwnDisposer) return;
    const target = this.#target;
    // The instances of a patched prototype inherit it, and disposing of one must not undo the patch.
    function dispose(this: unknown): void {
      if (this !== target) return;
      if (getOwnPropertyDescriptor(target, Symbol.dispose)?.value === dispose) internally(putBack);
      undo();
    }
    const putBack = this.#define(Symbol.dispose, dispose);
  }

  /** The code under test may be the one that disposes, so the `$` members stay for the assert that follows. */
  #wrapDisposer(key: symbol): void {
    const real = findDescriptor(this.#target, key)?.value;
    const own = getOwnPropertyDescriptor(this.#target, key);
    if (typeof real !== 'function' || own?.configurable === false) return;
    const unmock = (self: unknown): void => (self === this.#target ? this.#newest.restore() : undefined);
    function dispose(this: unknown): unknown {
      if (key === Symbol.asyncDispose)
        return (async () => apply(real, this, []))().finally(() => unmock(this));
      try {
        return apply(real, this, []);
      } finally {
        unmock(this);
      }
    }
    this.#define(key, dispose, own?.enumerable);
  }
}

/** Makes an object mockable, and gives its double and the undo. Gives nothing if it is so already for this sink. */
export function attach(target: unknown, sink: Sink | undefined): [Double, () => void] | undefined {
  if (!isObject(target))
    throw invalid('patch()', 'an object', target, 'To change a property, use t.store().');
  const present = shared.attachments.get(target) as Attachment | undefined;
  const newest: Double | undefined =
    present?.doubles.at(-1) ?? getOwnPropertyDescriptor(target, DOUBLE)?.value;
  if (newest && newest.sink === sink) {
    present?.nest();
    return undefined;
  }
  claim(target, sink);
  if (target === process.env || !Object.isExtensible(target)) throw unpatchable(target);
  const double = new Double('patch', target, sink);
  const attachment = present ?? new Attachment(target, double);
  if (present) {
    present.add(double);
  } else {
    refuseClash(target);
    attachment.install();
  }
  return [double, () => attachment.remove(double)];
}

/** That same object, mockable in place. `$restore()` or `using` undoes it. */
export function patch<Target extends object>(target: Target, options?: SinkOptions): Patched<Target> {
  internally(() => {
    checkOptions(options);
    attach(target, options?.sink);
  });
  return target as Patched<Target>;
}
