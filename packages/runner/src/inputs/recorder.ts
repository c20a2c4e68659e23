import type { Recording } from './recording.js';

type Callable = (...args: unknown[]) => unknown;

/** Tells the loader that a wrapper is not a test's fake, which it would lift while Node loads a module. */
const OBSERVER = Symbol.for('tapstack.observer');

/** Sees a call first. It may replace the arguments, and return a function that is then given the result. */
export type Observer = (
  recording: Recording,
  args: unknown[],
  self: unknown,
  // biome-ignore lint/suspicious/noConfusingVoidType: most observers return nothing
) => ((result: unknown) => void) | void;

/** Wraps Node's functions, and tells the current recording of their calls. */
export class Recorder {
  /** Nothing is recorded while this is undefined. */
  current: Recording | undefined;
  readonly #undo: (() => void)[] = [];

  /** A proxy keeps the function's name, length and properties, such as its promisified form. */
  observe(owner: object, name: string, observer: Observer): void {
    const original: unknown = Reflect.get(owner, name);
    if (typeof original !== 'function') return;
    const before = (args: unknown[], self: unknown): ReturnType<Observer> => {
      const recording = this.current;
      if (!recording) return;
      // The observer's own use of Node is not the test's.
      this.current = undefined;
      try {
        return observer(recording, args, self);
      } catch {
        recording.cannotFollow(`calls ${name} in a way that can't be followed`);
      } finally {
        this.current = recording;
      }
    };
    const wrapped = new Proxy(original as Callable, {
      get: (target, key) => key === OBSERVER || Reflect.get(target, key),
      apply(target, self, args) {
        const after = before(args, self);
        const result = Reflect.apply(target, self, args);
        if (after) after(result);
        return result;
      },
      construct(target, args, newTarget) {
        before(args, undefined);
        return Reflect.construct(target, args, newTarget);
      },
    });
    this.replace(owner, name, wrapped);
  }

  /** Sets a property until `remove`. */
  replace(owner: object, name: string, value: unknown): void {
    const original: unknown = Reflect.get(owner, name);
    Reflect.set(owner, name, value);
    this.#undo.push(() => Reflect.get(owner, name) === value && Reflect.set(owner, name, original));
  }

  /** Takes the wrappers off. Those that someone has kept go on working, and record nothing. */
  remove(): void {
    this.current = undefined;
    for (const undo of this.#undo.splice(0).reverse()) undo();
  }
}
