import { unhooked } from './deleteref.js';
import { RefError } from './errors.js';
import { type ClassFacts, isNative, readClasses, sourceOf } from './hidden-state.js';
import { type Entry, registry } from './registry.js';
import { isDeleted, isMockMethod, isObject } from './tombstone.js';

/** A value and the way to it, for the error that names it. */
interface Step {
  value: object;
  key: string;
  from: Step | undefined;
}

function pathTo(step: Step): string {
  const keys: string[] = [];
  for (let at: Step | undefined = step; at; at = at.from) keys.push(at.key);
  return keys.reverse().join('');
}

function copyBytes(view: ArrayBufferView, buffer: ArrayBuffer): object {
  const length = view instanceof DataView ? view.byteLength : (view as Uint8Array).length;
  return Reflect.construct(view.constructor, [buffer, view.byteOffset, length]);
}

/** A built-in object of the same kind, with the state that isn't in its keys or members. */
function shellOf(value: object): object {
  if (Array.isArray(value)) return [];
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  if (value instanceof Date) return new Date(value.getTime());
  if (value instanceof RegExp) return new RegExp(value.source, value.flags);
  if (value instanceof ArrayBuffer) return value.slice(0);
  if (value instanceof URL) return new URL(value.href);
  if (value instanceof URLSearchParams) return new URLSearchParams(value);
  return {};
}

/** Copies one reference's data. It works from a queue, so depth is no limit. */
export class DeepCopy {
  readonly #entry: Entry;
  readonly #copies = new Map<object, object>();
  readonly #facts = new Map<object | null, ClassFacts>();
  readonly #unfilled: Step[] = [];

  constructor(entry: Entry) {
    this.#entry = entry;
  }

  of<T extends object>(root: T): T {
    const twin = this.#start({ value: root, key: this.#entry.className, from: undefined });
    for (const step of this.#unfilled) this.#fill(step);
    return twin as T;
  }

  #refuse(step: Step, why: string): never {
    const { className } = this.#entry;
    throw new RefError(
      'REF_UNCOPYABLE',
      `This ${className} can't be copied: ${pathTo(step)} ${why}. Give ${className} a clone() method.`,
    );
  }

  #copy(value: unknown, key: string, from: Step): unknown {
    if (!isObject(value)) return value;
    const known = this.#copies.get(value);
    if (known) return known;
    if (registry.live.has(value) || isDeleted(value)) return value;
    const step = { value, key, from };
    if (typeof value === 'function') return this.#share(step);
    if (ArrayBuffer.isView(value)) {
      // A small Buffer is a window on a pool that others use too.
      const bytes = Buffer.isBuffer(value)
        ? Buffer.from(value)
        : copyBytes(value, this.#copy(value.buffer, '.buffer', step) as ArrayBuffer);
      return this.#remember(value, bytes);
    }
    if ('clone' in value && typeof value.clone === 'function') return this.#remember(value, value.clone());
    if (Symbol.dispose in value || Symbol.asyncDispose in value) {
      this.#refuse(step, 'has a disposer but is no reference, so it can be neither copied nor shared');
    }
    return this.#start(step);
  }

  #remember(value: object, copy: object): object {
    this.#copies.set(value, copy);
    return copy;
  }

  /** A function from outside is shared. One made by a class that is being copied would act on the original. */
  #share(step: Step): object {
    const source = sourceOf(step.value);
    const isTied = isNative(source)
      ? String(Reflect.get(step.value, 'name')).startsWith('bound ')
      : [...this.#facts.values()].some(
          (facts) => facts.source.indexOf(source) > 0 && !source.startsWith('class'),
        );
    if (isTied) this.#refuse(step, 'is a function that is tied to the original');
    return this.#remember(step.value, step.value);
  }

  #start(step: Step): object {
    const shell = shellOf(step.value);
    const prototype = Object.getPrototypeOf(step.value);
    const facts = this.#facts.get(prototype) ?? readClasses(prototype, Object.getPrototypeOf(shell));
    this.#facts.set(prototype, facts);
    if (facts.hidden) this.#refuse(step, facts.hidden);
    this.#unfilled.push(step);
    return this.#remember(step.value, Object.setPrototypeOf(shell, prototype));
  }

  #fill(step: Step): void {
    const { value } = step;
    const copy = this.#copies.get(value) as object;
    if (value instanceof Map) {
      for (const [key, member] of Map.prototype.entries.call(value)) {
        const way = `.get(${isObject(key) ? '…' : String(key)})`;
        Map.prototype.set.call(copy, this.#copy(key, '.keys()', step), this.#copy(member, way, step));
      }
    } else if (value instanceof Set) {
      for (const member of Set.prototype.values.call(value)) {
        Set.prototype.add.call(copy, this.#copy(member, '.values()', step));
      }
    }
    for (const key of Reflect.ownKeys(value)) {
      const own = unhooked(value, this.#entry, key);
      if (!own || isMockMethod(value, key)) continue;
      const way = Array.isArray(value) || typeof key === 'symbol' ? `[${String(key)}]` : `.${key}`;
      for (const part of ['value', 'get', 'set'] as const) {
        if (part in own) own[part] = this.#copy(own[part], way, step);
      }
      Object.defineProperty(copy, key, own);
    }
    if (step.from && !Object.isExtensible(value)) Object.preventExtensions(copy);
  }
}
