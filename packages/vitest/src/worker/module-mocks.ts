// The part of `vi` that is about modules, over the loader's registry.
import { findPackage } from '@tapstack/dialect/install';
import { asPath } from '@tapstack/inlined/stack-frames';
import type { Registry } from '@tapstack/loader/internal';
import { callers, captureSite, userPlace } from '@tapstack/runner/extension';
import type { ProjectOptions } from '../project/options.js';
import type { Library } from './library.js';
import { findManualMock } from './manual-mocks.js';

const { join } = process.getBuiltinModule('node:path');
const { setTimeout } = globalThis;

type Exports = Record<PropertyKey, unknown>;
type Factory = (importOriginal: () => Promise<unknown>) => unknown;
type Callee = (...values: never[]) => unknown;
type Automock = 'automock' | 'autospy';

/** Reading a name that the factory left out is an error, as in Vitest. */
function guarded(exports: unknown, specifier: string): Exports {
  if (typeof exports !== 'object' || exports === null || Array.isArray(exports))
    throw new TypeError(
      `[vitest] vi.mock("${specifier}", factory) is not returning an object. Did you mean to return an object with a "default" key?`,
    );
  return new Proxy(exports as Exports, {
    get(target, name) {
      if (name in target || typeof name === 'symbol' || name === 'then' || name === '__esModule')
        return target[name];
      throw new Error(
        `[vitest] No "${name}" export is defined on the "${specifier}" mock. Did you forget to return it from "vi.mock"?\n` +
          'To keep the other exports, spread `await importOriginal()`, which the factory is given, into its result.',
      );
    },
  });
}

async function callFactory(factory: Factory, importOriginal: () => Promise<unknown>): Promise<unknown> {
  try {
    return await factory(importOriginal);
  } catch (cause) {
    // Tests match the first words.
    throw new Error(
      '[vitest] There was an error when mocking a module. If you are using "vi.mock" factory, ' +
        "mind that it runs before the file's variables have values. Make those with vi.hoisted.",
      { cause },
    );
  }
}

export class ModuleMocks {
  /** What each mocked module gives, by its id. */
  readonly #makers = new Map<string, () => unknown>();
  #mockObject: ((options: object, value: object, into: object) => Exports) | undefined;

  constructor(
    private readonly registry: Registry,
    private readonly library: Library,
    private readonly options: ProjectOptions,
    private readonly testFile: string,
  ) {}

  /** The methods that take the place of Vitest's own, which would ask its Vite server. */
  methods(): Record<string, unknown> {
    const { registry, library } = this;
    const mock = (specifier: string, how?: Factory | { spy?: boolean }): Disposable => {
      const from = this.#caller(mock, specifier);
      const place = from === this.testFile ? userPlace(captureSite(1, mock).stack) : undefined;
      const make = this.#maker(specifier, from, how);
      this.#makers.set(registry.resolve(specifier, from) ?? specifier, make);
      registry.mock(specifier, from, make, place ? { place } : {});
      return { [Symbol.dispose]: () => this.#unmock(specifier, from) };
    };
    const unmock = (specifier: string): void => this.#unmock(specifier, this.#caller(unmock, specifier));
    const importActual = (specifier: string): unknown =>
      registry.importActual(specifier, this.#caller(importActual, specifier));
    const importMock = async (specifier: string): Promise<unknown> => {
      const from = this.#caller(importMock, specifier);
      const isMocked = this.#makers.has(registry.resolve(specifier, from) ?? specifier);
      return isMocked ? registry.import(specifier, from) : this.#maker(specifier, from, undefined)();
    };
    return {
      mock,
      doMock: mock,
      unmock,
      doUnmock: unmock,
      importActual,
      importMock,
      mockObject: (value: unknown, how?: { spy?: boolean }) =>
        this.#automock({ value }, {}, how?.spy ? 'autospy' : 'automock').value,
      resetModules() {
        registry.resetModules();
        return library.api.vi;
      },
      async dynamicImportSettled() {
        await new Promise((resolve) => setTimeout(resolve, 0));
        await registry.settled();
        await new Promise((resolve) => setTimeout(resolve, 0));
      },
    };
  }

  /** The file that is calling a method of `vi`, from which its specifier is resolved. */
  #caller(method: Callee, specifier: unknown): string {
    if (typeof specifier !== 'string')
      throw new TypeError(`vi.${method.name}() expects a string path, but received a ${typeof specifier}`);
    const file = callers(3, method)
      .map((frame) => frame.getFileName())
      .find(Boolean);
    return file ? asPath(file).replace(/\?.*/s, '') : this.testFile;
  }

  #unmock(specifier: string, from: string): void {
    this.#makers.delete(this.registry.resolve(specifier, from) ?? specifier);
    this.registry.unmock(specifier, from);
  }

  #maker(
    specifier: string,
    from: string,
    how: Factory | { spy?: boolean } | undefined,
  ): () => Promise<unknown> {
    const { registry, options } = this;
    const importOriginal = () => registry.importActual(specifier, from) as Promise<Exports>;
    if (typeof how === 'function')
      return async () => guarded(await callFactory(how, importOriginal), specifier);
    return async () => {
      const manual = how?.spy
        ? undefined
        : findManualMock(specifier, registry.resolve(specifier, from), options, (path) =>
            registry.noteInput(path),
          );
      if (manual) return registry.importFile(manual);
      const exports = Object.create(null, {
        [Symbol.toStringTag]: { value: 'Module', configurable: true, writable: true },
      });
      return this.#automock(await importOriginal(), exports, how?.spy ? 'autospy' : 'automock');
    };
  }

  #automock(value: object, into: object, type: Automock): Exports {
    const { install, root } = this.options;
    if (!this.#mockObject) {
      const folder = findPackage('@vitest/mocker', [install.folder, root])?.folder as string;
      this.#mockObject = (this.registry.requireFile(join(folder, 'dist/index.js')) as Exports)
        .mockObject as never;
    }
    const { spyOn, createMockInstance } = this.library.spy;
    const globalConstructors = { Object, Error, Function, RegExp, Symbol, Array, Map };
    return this.#mockObject({ type, spyOn, createMockInstance, globalConstructors }, value, into);
  }
}
