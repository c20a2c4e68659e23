import type { Plugin } from '@tapstack/contracts';
import type { TestOptions } from './types.js';

export interface Marks {
  integration?: true;
  skip?: true;
  only?: true;
  todo?: true;
}

export type Step = (t: never) => unknown;
/** The function that the user called. The frame below it is the user's line. */
export type Entrance = (...args: never[]) => unknown;
export type HookName = 'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach';

export interface Declaration {
  name: string;
  marks: Marks;
  options: TestOptions;
  body: Step | undefined;
  plugins: readonly Plugin<object>[];
  line: number;
}

/** Takes the declarations of the file that is loading, from whichever build of this package makes them. */
export interface Host {
  /** The line of the test file that is calling this function. */
  lineOf(entrance: Entrance): number;
  test(declaration: Declaration): void;
  describe(declaration: Declaration): void;
  hook(name: HookName, step: Step, timeout: number | undefined): void;
}

const key: unique symbol = Symbol.for('tapstack.runner');
const shelf = globalThis as { [key]?: { host?: Host } };

export function hostSlot(): { host?: Host } {
  shelf[key] ??= {};
  return shelf[key];
}
