import type { Plugin } from '@tapstack/contracts';
import type { LineFinder } from '../engine/collector.js';
import type { TestOptions } from './types.js';

export interface Marks {
  integration?: true;
  skip?: true;
  only?: true;
  todo?: true;
  concurrent?: true;
}

export type Step = (t: never) => unknown;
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
export interface Declarer {
  lineOf: LineFinder;
  test(declaration: Declaration): void;
  describe(declaration: Declaration): void;
  hook(name: HookName, step: Step, timeout: number | undefined): void;
}

interface Slot {
  host?: Declarer;
}

const key: unique symbol = Symbol.for('tapstack.runner');
const globals = globalThis as { [key]?: Slot };

/** Where `test` finds the file that is loading. It is global, since the two live in different bundles. */
export function declarerSlot(): Slot {
  globals[key] ??= {};
  return globals[key];
}
