import { handled, isPromise, type MaybePromise } from '../platform/maybe-async.js';
import { Foreign, type Interop, type Namespace, type Shape } from './namespace.js';
import type { Source } from './source.js';

export interface Value {
  exports: unknown;
  shape: Shape;
  /** What `require` gives, if not `exports`. */
  required?: unknown;
}

/** A module that is made by calling a function: a mock, a built-in, or something that Node loads. */
export class ValueModule implements Source {
  readonly id: string;
  readonly growing = false;
  started = false;
  /** The function has been called, and has not given its value yet. */
  running = false;
  /** What the function is importing. */
  readonly imports: Source[] = [];
  readonly #make: () => MaybePromise<Value>;
  #value: Value | undefined;
  #foreign: Foreign | undefined;
  #pending: Promise<void> | undefined;

  constructor(id: string, make: () => MaybePromise<Value>) {
    this.id = id;
    this.#make = make;
  }

  evaluate(): Promise<void> | undefined {
    if (this.#value || this.#pending) return this.#pending;
    this.started = this.running = true;
    try {
      const made = this.#make();
      if (!isPromise(made)) return this.#take(made);
      const taken = made.then((value) => this.#take(value));
      this.#pending = handled(
        taken.finally(() => {
          this.running = false;
          this.#pending = undefined;
        }),
      );
      return this.#pending;
    } finally {
      this.running = this.#pending !== undefined;
    }
  }

  namespaceFor(interop: Interop): Namespace | undefined {
    this.#foreign ??= this.#value && new Foreign(this.#value, this.#value.shape);
    return this.#foreign?.namespace(interop);
  }

  required(forImport = false): unknown {
    const value = this.#value as Value;
    if (!forImport || value.shape !== 'namespace') return value.required ?? value.exports;
    const marked = (this.namespaceFor('node') as Namespace).object;
    return '__esModule' in marked ? marked : Object.defineProperty(marked, '__esModule', { value: true });
  }

  awaited(): readonly Source[] {
    return this.running ? this.imports : [];
  }

  #take(value: Value): undefined {
    this.#value = value;
    return undefined;
  }
}
