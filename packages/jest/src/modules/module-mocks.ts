// Jest's rules for what a `require` or an `import` gives: the real module, a factory's value, a file of a
// `__mocks__` folder, or a mock made from the real module's shape.
import { isDependency } from '@tapstack/inlined/stack-frames';
import type { Interceptor, Mode, ModuleTable, Registry } from '@tapstack/loader/internal';
import type { Site } from '@tapstack/runner/extension';
import type { JestOptions } from '../config/options.js';
import type { ModuleMocker } from '../libraries/types.js';
import { JestError } from '../problems/jest-error.js';
import type { ModuleFormats } from './module-format.js';
import type { ModuleIds } from './module-ids.js';

const { existsSync } = process.getBuiltinModule('node:fs');
const { basename, dirname, join } = process.getBuiltinModule('node:path');

type Answer = ReturnType<Interceptor>;

/** A call of `jest.mock` or `jest.unstable_mockModule`. */
export interface Registration {
  specifier: string;
  from: string;
  factory: (() => unknown) | undefined;
  site: Site;
  used: boolean;
}

export interface MockSurroundings {
  options: JestOptions;
  registry: Registry;
  ids: ModuleIds;
  formats: ModuleFormats;
  mocker: ModuleMocker;
  /** The modules that the front end serves itself, such as `@jest/globals`. */
  provided(specifier: string, from: string): Answer;
}

/** The module mocks of one test file. */
export class ModuleMocks {
  automock: boolean;
  readonly onGenerate: ((path: string, mock: unknown) => unknown)[] = [];
  /** By module id. `false` is a module that was unmocked. */
  readonly #registered: Record<Mode, Map<string, Registration | false>> = {
    require: new Map(),
    import: new Map(),
  };
  /** Modules whose own requests automock leaves alone. */
  readonly #deeplyUnmocked = new Set<string>();
  readonly #unmockedPaths: RegExp[];
  readonly #metadata = new Map<string, unknown>();
  #values = new Map<string, unknown>();
  #isolation: { values: Map<string, unknown>; outer: ModuleTable } | undefined;

  constructor(private readonly around: MockSurroundings) {
    const { automock, unmockedModulePathPatterns = [], setupFiles } = around.options.config;
    this.automock = automock;
    this.#unmockedPaths = unmockedModulePathPatterns.map((pattern) => new RegExp(pattern));
    for (const file of setupFiles) if (isDependency(file)) this.#deeplyUnmocked.add(file);
  }

  readonly intercept: Interceptor = (specifier, from, mode) => {
    const { options, registry, ids, formats } = this.around;
    if (specifier === '@jest/globals') return this.around.provided(specifier, from);
    if (mode === 'import' && options.esm) {
      const mocked = this.#importMock(specifier, from);
      if (mocked) return mocked;
      const path = registry.resolve(specifier, from, mode);
      // What is left is CommonJS, which `jest.mock` reaches under `import` too.
      if (path && (formats.isModule(path) || ids.isCore(specifier)))
        return this.around.provided(specifier, from);
    }
    const hasRules = this.#registered.require.size > 0 || this.automock;
    const id = hasRules ? ids.find(specifier, from, 'require') : undefined;
    const registration = id === undefined ? undefined : this.#registered.require.get(id);
    if (
      registration ||
      (id !== undefined && registration === undefined && this.#automocks(specifier, from, id))
    ) {
      return { value: this.requireMock(specifier, from), shape: 'exports' };
    }
    // A package's file in `__mocks__` needs no call of `jest.mock`. A built-in's does.
    const named = registration === false ? undefined : ids.namedMock(specifier);
    return named && named !== from && !ids.isCore(specifier)
      ? { file: named }
      : this.around.provided(specifier, from);
  };

  mock(mode: Mode, call: Omit<Registration, 'used'>, virtual: boolean): void {
    const { ids } = this.around;
    if (virtual) ids.addVirtual(call.specifier, call.from);
    const id = ids.get(call.specifier, call.from, mode);
    const earlier = this.#registered[mode].get(id) || undefined;
    const factory = call.factory ?? earlier?.factory;
    this.#registered[mode].set(id, { ...call, factory, used: earlier?.used ?? false });
  }

  unmock(mode: Mode, specifier: string, from: string, deeply = false): void {
    const id = this.around.ids.get(specifier, from, mode);
    this.#registered[mode].set(id, false);
    if (deeply) this.#deeplyUnmocked.add(id);
  }

  /** The mocks whose module nothing asked for. */
  unused(): Registration[] {
    const all = [...this.#registered.require.values(), ...this.#registered.import.values()];
    return all.filter((registration): registration is Registration => registration && !registration.used);
  }

  requireActual(specifier: string, from: string): unknown {
    const { registry, ids, provided } = this.around;
    const own = provided(specifier, from);
    return own && 'value' in own ? own.value : registry.requireFile(ids.pathOf(specifier, from), from);
  }

  requireMock(specifier: string, from: string): unknown {
    const id = this.around.ids.get(specifier, from, 'require');
    const registration = this.#registered.require.get(id) || undefined;
    if (registration) registration.used = true;
    return this.#once(id, registration?.factory ?? (() => this.#withoutFactory(specifier, from)));
  }

  /** Makes a new mock in the shape of the real module. */
  generate(specifier: string, from: string): unknown {
    const { registry, ids, mocker } = this.around;
    const path = ids.pathOf(specifier, from);
    if (!this.#metadata.has(path)) {
      // A cycle back to this module finds it empty.
      this.#metadata.set(path, mocker.getMetadata({}));
      // What the real module does to others as it loads must not last.
      const values = this.#values;
      const modules = registry.swapModules();
      this.#values = new Map();
      try {
        const metadata = mocker.getMetadata(this.requireActual(specifier, from));
        if (!metadata)
          throw new JestError(
            'BAD_ARGUMENT',
            `${path} exports nothing that can be mocked. Give it a factory.`,
          );
        this.#metadata.set(path, metadata);
      } finally {
        this.#values = values;
        registry.swapModules(modules);
      }
    }
    const mock = mocker.generateFromMetadata(this.#metadata.get(path));
    return this.onGenerate.reduce((changed, change) => change(path, changed), mock);
  }

  reset(): void {
    this.#isolation = undefined;
    this.#values = new Map();
    this.around.registry.swapModules();
  }

  /** Has modules load anew until the function that it gives is called. */
  isolate(): () => void {
    if (this.#isolation) {
      throw new JestError(
        'BAD_ARGUMENT',
        'isolateModules cannot be nested inside another isolateModules or isolateModulesAsync.',
      );
    }
    const { registry } = this.around;
    const isolation = { values: new Map(), outer: registry.swapModules() };
    this.#isolation = isolation;
    return () => {
      // `resetModules` has ended it already.
      if (this.#isolation !== isolation) return;
      this.#isolation = undefined;
      registry.swapModules(isolation.outer);
    };
  }

  #once(key: string, make: () => unknown): unknown {
    const isolated = this.#isolation?.values;
    const values = isolated?.has(key) || !this.#values.has(key) ? (isolated ?? this.#values) : this.#values;
    if (!values.has(key)) values.set(key, make());
    return values.get(key);
  }

  #importMock(specifier: string, from: string): Answer {
    if (this.#registered.import.size === 0) return undefined;
    const id = this.around.ids.find(specifier, from, 'import');
    const registration = id === undefined ? undefined : this.#registered.import.get(id);
    if (!registration) return undefined;
    registration.used = true;
    return { value: this.#once(`import ${id}`, () => registration.factory?.()), shape: 'namespace' };
  }

  #withoutFactory(specifier: string, from: string): unknown {
    const manual = this.around.ids.namedMock(specifier) ?? this.#mockBeside(specifier, from);
    return manual ? this.around.registry.requireFile(manual, from) : this.generate(specifier, from);
  }

  #mockBeside(specifier: string, from: string): string | undefined {
    const { registry, ids } = this.around;
    if (ids.isCore(specifier)) return undefined;
    const real = ids.pathOf(specifier, from);
    const path = join(dirname(real), '__mocks__', basename(real));
    registry.noteInput(path);
    return existsSync(path) ? path : undefined;
  }

  #automocks(specifier: string, from: string, id: string): boolean {
    if (!this.automock || this.around.ids.isCore(specifier)) return false;
    const isListed = (path: string): boolean => this.#unmockedPaths.some((pattern) => pattern.test(path));
    if (isListed(id)) return false;
    // A package that is not mocked needs its own dependencies to be real.
    const fromRealPackage =
      isDependency(from) &&
      isDependency(id) &&
      (isListed(from) || this.#registered.require.get(from) === false);
    if (!fromRealPackage && !this.#deeplyUnmocked.has(from)) return true;
    this.#deeplyUnmocked.add(id);
    return false;
  }
}
