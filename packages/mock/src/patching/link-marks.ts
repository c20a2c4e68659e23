// A #private field on a stand-in is invisible to the code under test, and far quicker to add than a WeakMap's entry.
import { memoized } from '../process-state.js';

interface Marks {
  write(fn: object, mark: object): void;
  read(fn: object): object | undefined;
}

function createMarks(): Marks {
  class Given {
    constructor(object: object) {
      // biome-ignore lint/correctness/noConstructorReturn: This is how a subclass puts its field on another object.
      return object;
    }
  }
  class Marked extends Given {
    readonly #mark: object;

    constructor(fn: object, mark: object) {
      super(fn);
      this.#mark = mark;
    }

    static read(fn: object): object | undefined {
      return #mark in fn ? (fn as Marked).#mark : undefined;
    }
  }
  return { write: (fn, mark) => void new Marked(fn, mark), read: Marked.read };
}

/** One for all copies of this package, since a #private name belongs to its class. */
export const linkMarks = memoized('marks', createMarks)(Function.prototype);
