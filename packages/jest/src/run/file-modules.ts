import { isNodeAssert, watchNodeAssert } from '@tapstack/dialect/foreign-assertions';
import type { Interceptor, Registry } from '@tapstack/loader/internal';
import { type FileRules, jestObjects } from '../api/jest-object.js';
import type { Timers } from '../api/timers.js';
import type { Bag, ModuleMocker } from '../libraries/types.js';
import { ModuleIds } from '../modules/module-ids.js';
import { ModuleMocks } from '../modules/module-mocks.js';
import type { JestResolver } from '../modules/resolve-plugin.js';
import type { JestProject } from './jest-project.js';

const { getBuiltinModule } = process;

export interface FileParts {
  registry: Registry;
  resolver: JestResolver;
  mocker: ModuleMocker;
  timers: Timers;
  rules: FileRules;
  seed: number;
  /** `describe`, `expect` and the rest. */
  globals: Record<string, unknown>;
  countAssertion(): void;
  isTornDown(): boolean;
}

/** One file's modules as Jest serves them, with its mocks and each module's `jest`. */
export class FileModules {
  readonly mocks: ModuleMocks;
  readonly jestFor: (module: string) => Bag;
  readonly #asserts = new Map<string, object>();

  constructor(
    private readonly project: JestProject,
    private readonly parts: FileParts,
  ) {
    const { options, formats } = project;
    const { registry, resolver, mocker } = parts;
    const ids = new ModuleIds(options, registry, resolver);
    const provided = (specifier: string, from: string): ReturnType<Interceptor> =>
      this.#provided(specifier, from);
    this.mocks = new ModuleMocks({ options, registry, ids, formats, mocker, provided });
    this.jestFor = jestObjects({
      ...parts,
      major: options.install.major,
      modules: this.mocks,
      resetModules: () => this.reset(),
    });
    registry.intercept(this.mocks.intercept);
  }

  /** Runs a set-up or test file. Gives its exports if it is CommonJS. */
  async run(path: string): Promise<{ exports?: unknown }> {
    const { registry } = this.parts;
    if (!this.project.formats.isModule(path)) return { exports: registry.requireFile(path) };
    await registry.importFile(path);
    return {};
  }

  /** `jest.resetModules()`, which also clears the mocks among the globals. */
  reset(): void {
    this.mocks.reset();
    for (const key of Object.keys(globalThis)) {
      const { value } = Object.getOwnPropertyDescriptor(globalThis, key) ?? {};
      if (typeof value === 'function' && value._isMockFunction === true) value.mockClear();
    }
    this.parts.timers.legacy.clearAllTimers();
  }

  #provided(specifier: string, from: string): ReturnType<Interceptor> {
    if (specifier === '@jest/globals') {
      const value = { ...this.parts.globals, jest: this.jestFor(from) };
      return { value, shape: this.project.formats.isModule(from) ? 'namespace' : 'exports' };
    }
    if (specifier === 'process' || specifier === 'node:process')
      return { value: globalThis.process, shape: 'exports' };
    if (!isNodeAssert(specifier)) return undefined;
    const name = specifier.replace(/^node:/, '');
    const value =
      this.#asserts.get(name) ?? watchNodeAssert(getBuiltinModule(name) as object, this.parts.countAssertion);
    this.#asserts.set(name, value);
    return { value, shape: 'exports' };
  }
}
