import type { Plugin } from '@tapstack/contracts';
import { loadPart } from '../platform/on-demand.js';
import { RunnerError } from '../problems/errors.js';
import { badDeclaration, checkOptions, checkStep, readArguments } from './arguments.js';
import { rowName } from './row-name.js';
import { type Declarer, declarerSlot, type HookName, type Marks } from './slot.js';
import type { ContextOf, Test } from './types.js';

type Word = 'test' | 'describe';

function file(): Declarer {
  const slot = declarerSlot();
  // No command is running this file, so it has to run itself.
  slot.host ??= loadPart<{ startStandalone(): Declarer }>('standalone').startStandalone();
  return slot.host;
}

function readRows(word: Word, rows: unknown): unknown[] {
  if (typeof rows !== 'object' || rows === null || !(Symbol.iterator in rows)) {
    throw badDeclaration(`${word}.each() needs a list of rows, such as [{ first: "Ada" }].`);
  }
  const list = [...(rows as Iterable<unknown>)];
  if (list.length === 0) throw badDeclaration(`${word}.each() was given no rows, so it would test nothing.`);
  return list;
}

function declaring(word: Word, plugins: readonly Plugin<object>[], marks: Marks): object {
  function declare(...args: unknown[]): void {
    const { name, options, body } = readArguments(word, args, !marks.todo && !marks.skip);
    if (word === 'test' && body && body.length > 1) {
      throw badDeclaration(
        `test("${name}") gets only t. There is no done callback: return a promise, or use await.`,
      );
    }
    file()[word]({ name, options, body, marks, plugins, line: file().lineOf(declare, name) });
  }

  function each(given: unknown): (...args: unknown[]) => void {
    const rows = readRows(word, given);
    // Taken here, so that a line among the rows chooses this test and not the one before.
    const line = file().lineOf(each);
    return (...args) => {
      const { name, options, body } = readArguments(word, args, true);
      const run = body as (...args: unknown[]) => unknown;
      for (const [index, row] of rows.entries()) {
        const body = word === 'test' ? (t: unknown) => run(t, row) : () => run(row);
        file()[word]({ name: rowName(name, row, index), options, body, marks, plugins, line });
      }
    };
  }

  const marked = (mark: keyof Marks): PropertyDescriptor => ({
    get: () => declaring(word, plugins, { ...marks, [mark]: true }),
  });
  return Object.defineProperties(declare, {
    each: { value: each },
    integration: marked('integration'),
    concurrent: marked('concurrent'),
    skip: marked('skip'),
    only: marked('only'),
    todo: marked('todo'),
  });
}

function hook(name: HookName): (step: unknown, options?: unknown) => void {
  return (step, options = {}) => {
    file().hook(name, checkStep(`${name}()`, step), checkOptions(`${name}()`, options).timeout);
  };
}

/** Makes a `test` function whose `t` has what these plugins give. It carries `describe` and the hooks. */
export function createTest<const Plugins extends readonly Plugin<object>[]>(
  plugins: Plugins,
): Test<ContextOf<Plugins>> {
  if (!Array.isArray(plugins) || plugins.some((plugin) => typeof plugin !== 'function')) {
    throw new RunnerError(
      'BAD_PLUGIN',
      'createTest() needs a list of plugins, each a function, such as createTest([assertions, mocking]).',
    );
  }
  const stack: Plugin<object>[] = [...plugins];
  return Object.assign(declaring('test', stack, {}), {
    describe: declaring('describe', stack, {}),
    beforeAll: hook('beforeAll'),
    afterAll: hook('afterAll'),
    beforeEach: hook('beforeEach'),
    afterEach: hook('afterEach'),
  }) as Test<ContextOf<Plugins>>;
}
