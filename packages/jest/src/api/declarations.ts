import { isThenable } from '@tapstack/inlined/is-thenable';
import type { Collector } from '@tapstack/runner/extension';
import type { Callable, EachLibrary } from '../libraries/types.js';
import { JestError } from '../problems/jest-error.js';
import { type Block, type Case, type HookType, type Mode, newBlock } from './tree.js';

type Declare = (...values: never[]) => unknown;

/** A test's or group's name may also be a number, a class or a function. */
function nameOf(given: unknown): string {
  if (typeof given === 'function' && given.name) return given.name;
  if (['string', 'number', 'undefined'].includes(typeof given)) return String(given);
  throw new JestError(
    'BAD_DECLARATION',
    `Invalid first argument, ${String(given)}. It must be a named class, named function, number, or string.`,
  );
}

function bodyOf(given: unknown, position: string): Callable {
  if (typeof given === 'function') return given as Callable;
  const start =
    given === undefined ? `Missing ${position} argument` : `Invalid ${position} argument, ${String(given)}`;
  throw new JestError('BAD_DECLARATION', `${start}. It must be a callback function.`);
}

const hasTests = (block: Block): boolean =>
  block.children.some((child) => child.type === 'test' || hasTests(child));

/** `describe`, `test` and the hooks of one file. */
export class Declarations {
  readonly root = newBlock('ROOT_DESCRIBE_BLOCK', undefined, undefined);
  /** Some test is marked `only`, so those without a mark are skipped. */
  focused = false;
  #current = this.root;

  /** @param refuse Gets a mistake that fails the running test or the file, but doesn't throw. */
  constructor(
    private readonly collector: Collector,
    private readonly each: EachLibrary,
    private readonly refuse: (error: Error) => void,
  ) {
    collector.root.data = this.root;
  }

  globals(): Record<string, unknown> {
    const describe = Object.assign(this.#describe(undefined), {
      only: this.#describe('only'),
      skip: this.#describe('skip'),
    });
    const skip = this.#test('skip', false);
    const concurrent = Object.assign(this.#test(undefined, true), { only: this.#test('only', true), skip });
    const todo = (name: unknown, ...rest: unknown[]): void => {
      if (rest.length > 0 || typeof name !== 'string') {
        throw new JestError('BAD_DECLARATION', 'Todo must be called with only a description.');
      }
      this.#addTest(todo, name, {
        mode: 'todo',
        fn() {},
        timeout: undefined,
        concurrent: false,
        failing: false,
      });
    };
    const test = Object.assign(this.#test(undefined, false), {
      only: this.#test('only', false),
      skip,
      concurrent,
      todo,
    });
    return {
      describe,
      fdescribe: describe.only,
      xdescribe: describe.skip,
      test,
      it: test,
      fit: test.only,
      xit: skip,
      xtest: skip,
      beforeAll: this.#hook('beforeAll'),
      beforeEach: this.#hook('beforeEach'),
      afterEach: this.#hook('afterEach'),
      afterAll: this.#hook('afterAll'),
    };
  }

  #describe(mode: Mode): Declare {
    const describe = (given: unknown, body: unknown): void => {
      const run = bodyOf(body, 'second');
      const name = nameOf(given);
      if (this.#isTooLate(`The describe "${name}"`)) return;
      const { collector } = this;
      const [outerGroup, outer] = [collector.current, this.#current];
      const block = newBlock(name, mode, outer);
      outer.children.push(block);
      collector.current = collector.addGroup({ name, line: collector.lineOf(describe, name), data: block });
      this.#current = block;
      const returned = run();
      if (returned !== undefined) {
        const what = isThenable(returned) ? 'a Promise. Tests must be defined synchronously' : 'a value';
        throw new JestError('BAD_DECLARATION', `A "describe" callback must not return ${what}.`);
      }
      this.#finish(block);
      [collector.current, this.#current] = [outerGroup, outer];
    };
    return Object.assign(describe, { each: this.each.bind(describe, false) });
  }

  #finish(block: Block): void {
    if (!hasTests(block)) {
      for (const { type } of block.hooks) {
        this.refuse(
          new JestError(
            'BAD_DECLARATION',
            `${type}() may not be used in a describe block containing no tests.`,
          ),
        );
      }
    }
    const tests = block.children.filter((child) => child.type === 'test');
    // Inside `describe.only`, a `test.only` narrows the choice further.
    if (block.mode === 'only' && tests.some(({ mode }) => mode === 'only')) return;
    for (const test of tests) test.mode ??= block.mode;
    this.focused ||= block.mode === 'only' && tests.some(({ mode }) => mode === 'only');
  }

  #test(mode: Mode, concurrent: boolean): Declare {
    const variant = (failing: boolean): Declare => {
      const declare = (name: unknown, body: unknown, timeout?: number): void =>
        this.#addTest(declare, nameOf(name), {
          mode,
          fn: bodyOf(body, 'second'),
          timeout,
          concurrent,
          failing,
        });
      return Object.assign(declare, { each: this.each.bind(declare, !concurrent && !failing) });
    };
    return Object.assign(variant(false), { failing: variant(true) });
  }

  #addTest(
    callee: Declare,
    name: string,
    given: Pick<Case, 'mode' | 'fn' | 'timeout' | 'concurrent' | 'failing'>,
  ): void {
    if (this.#isTooLate(`The test "${name}"`)) return;
    const parent = this.#current;
    const data: Case = { type: 'test', name, parent, errors: [], invocations: 0, ...given };
    parent.children.push(data);
    this.focused ||= given.mode === 'only' && parent.mode !== 'skip';
    this.collector.addTest({
      name,
      line: this.collector.lineOf(callee, name),
      concurrent: given.concurrent,
      data,
    });
  }

  #hook(type: HookType): Declare {
    return (body: unknown, timeout?: number): void => {
      const fn = bodyOf(body, 'first');
      if (this.#isTooLate(`A ${type} hook`)) return;
      this.collector.addHook();
      this.collector.current.cleansUp ||= type === 'afterAll';
      this.#current.hooks.push({ type, fn, timeout, parent: this.#current });
    };
  }

  #isTooLate(subject: string): boolean {
    if (!this.collector.closed) return false;
    this.refuse(
      new JestError(
        'BAD_DECLARATION',
        `${subject} is declared after the tests have started. Declare it as the file loads.`,
      ),
    );
    return true;
  }
}
