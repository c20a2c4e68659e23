// Stands in for the package `vitest` once it is uninstalled. Is built into a file of its own.
import { join } from 'node:path';
import { findPackage } from '@tapstack/dialect/install';
import type { FileContext } from '@tapstack/runner/extension';
import type { Library, Runner } from '../worker/library.js';
import { domEnvironment } from './environments.js';
import { expectFactory } from './expect.js';
import type { Packages, WorkerState } from './packages.js';
import { StandaloneRunner } from './runner.js';
import { addSnapshotMatchers } from './snapshot-matchers.js';
import { createVi } from './vi.js';

const DECLARING = [
  ...['describe', 'suite', 'it', 'test', 'beforeAll', 'afterAll', 'beforeEach', 'afterEach'],
  ...['aroundAll', 'aroundEach', 'onTestFailed', 'onTestFinished', 'recordArtifact'],
];

/** Puts the module `vitest` together from Vitest's separate libraries, which run anew for each file. */
export async function loadStandalone(root: string, file: FileContext): Promise<Library> {
  const load = <Module>(name: string, from = root) =>
    file.registry.import(name, join(from, 'index.js')) as Promise<Module>;
  const packages: Packages = {
    expect: await load('@vitest/expect'),
    snapshot: await load('@vitest/snapshot'),
    runner: await load('@vitest/runner'),
    spy: await load('@vitest/spy'),
  };
  const { expectTypeOf } = await load<{ expectTypeOf: unknown }>('expect-type');
  const { setSafeTimers } = await load<{ setSafeTimers(): void }>(
    '@vitest/utils/timers',
    findPackage('@vitest/runner', [root])?.folder,
  );
  const { chai, equals, iterableEquality, subsetEquality } = packages.expect;
  const state: WorkerState = Reflect.get(globalThis, '__vitest_worker__');

  const vi = createVi(packages, state);
  const createExpect = expectFactory(packages, state, vi);
  const isEqual = (a: unknown, b: unknown): boolean => equals(a, b, [iterableEquality, subsetEquality]);
  const snapshots = new packages.snapshot.SnapshotClient({ isEqual });
  addSnapshotMatchers(packages, snapshots);
  const expect = createExpect();
  Object.defineProperty(globalThis, Symbol.for('expect-global'), {
    value: expect,
    writable: true,
    configurable: true,
  });

  const api = {
    ...Object.fromEntries(DECLARING.map((name) => [name, packages.runner[name]])),
    ...{ vi, vitest: vi, expect, createExpect, expectTypeOf, chai, assert: chai.assert, should: chai.should },
    assertType() {},
    inject: (key: string) => state.providedContext[key],
  };
  return {
    api,
    spy: packages.spy,
    createRunner: () =>
      new StandaloneRunner({ state, vi, expect, createExpect, snapshots }) as unknown as Runner,
    startTests: packages.runner.startTests,
    bodyOf: packages.runner.getFn,
    keepTimers: setSafeTimers,
    builtInEnvironment: async (name) => domEnvironment(name, file),
  };
}
