import { isDependency } from '@tapstack/inlined/stack-frames';
import type { FileContext } from '@tapstack/runner/extension';
import type { JestOptions } from '../config/options.js';
import type { JestLibraries } from '../libraries/jest-libraries.js';
import type {
  Bag,
  FakeTimers,
  ModuleMocker,
  TestEnvironment,
  TestEnvironmentClass,
} from '../libraries/types.js';
import { JestError } from '../problems/jest-error.js';
import type { EnvironmentChoice } from './choose.js';
import { newConsole } from './console.js';
import { GlobalChanges } from './global-changes.js';
import type { Mirror } from './mirror.js';
import { copyOfProcess } from './process-copy.js';

const { structuredClone } = globalThis;

function classOf(exports: unknown, path: string): TestEnvironmentClass {
  const found = typeof exports === 'function' ? exports : (exports as Bag | undefined)?.default;
  if (typeof found === 'function') return found as TestEnvironmentClass;
  throw new JestError('JEST_ENVIRONMENT', `The test environment ${path} must export a class.`);
}

/** The legacy timers give Node's kind of handle, unless there is a page. */
function timerHandles(): object {
  if ('document' in globalThis) return { idToRef: (id: number) => id, refToId: (handle: number) => handle };
  function idToRef(id: number): object {
    const handle: object = { id, ref: () => handle, unref: () => handle };
    return handle;
  }
  return { idToRef, refToId: (handle?: { id: number }) => handle?.id };
}

interface Opened {
  modernTimers: FakeTimers;
  legacyTimers: FakeTimers;
  /** The export conditions that the environment's class asks for. */
  conditions: string[] | undefined;
}

/** The globals, mocks and fake timers of one test file. */
export class Environment {
  readonly globals = new GlobalChanges();
  readonly mocker: ModuleMocker;
  #opened: Opened | undefined;
  #instance: TestEnvironment | undefined;
  #ownGlobal: Bag | undefined;

  constructor(
    private readonly options: JestOptions,
    private readonly libraries: JestLibraries,
    private readonly mirror: Mirror,
  ) {
    this.mocker = new libraries.mock.ModuleMocker(globalThis);
  }

  /** The environment's own listener for the events of jest-circus. */
  get listener(): ((event: object, state: object) => unknown) | undefined {
    return this.#instance?.handleTestEvent?.bind(this.#instance);
  }

  async open(choice: EnvironmentChoice, file: FileContext): Promise<Opened> {
    const { config } = this.options;
    const { globals, mocker, libraries } = this;
    if (choice.path) file.noteGlobals();
    globals.define('console', { value: newConsole(), writable: true });
    if (choice.path) await this.#instantiate(choice.path, choice, file);
    const instance = this.#instance;
    const added = structuredClone(instance ? config.globals : { ...choice.options, ...config.globals });
    // What the environment's own code set comes later in Jest, and so it wins.
    for (const [name, value] of Object.entries(added)) {
      if (!instance) globals.set(name, value);
      else instance.global[name] ??= value;
    }
    this.mirror.show(instance?.global, globals);
    globals.define('process', { value: copyOfProcess(), writable: true, enumerable: true });
    const shared = { config, global: globalThis, moduleMocker: mocker };
    const modernTimers = new libraries.timers.ModernFakeTimers(shared);
    const legacyTimers = new libraries.timers.LegacyFakeTimers({ ...shared, timerConfig: timerHandles() });
    this.#opened = { modernTimers, legacyTimers, conditions: instance?.exportConditions?.() };
    if (!instance) return this.#opened;
    // While the tests run, the environment's listener has to reach what they see.
    this.#ownGlobal = instance.global;
    Object.assign(instance, {
      global: globalThis,
      moduleMocker: mocker,
      fakeTimers: legacyTimers,
      fakeTimersModern: modernTimers,
    });
    return this.#opened;
  }

  /** Takes the fakes away, so that what ends the file has real timers and files. */
  restoreFakes(): void {
    try {
      this.mocker.restoreAllMocks();
    } catch {
      // A test froze or removed what it had spied on. The runner sees whether that lasts.
    }
    this.#opened?.modernTimers.useRealTimers();
    this.#opened?.legacyTimers.dispose();
  }

  async tearDown(): Promise<void> {
    const instance = this.#instance;
    if (!instance) return;
    this.#instance = undefined;
    instance.global = this.#ownGlobal ?? instance.global;
    await instance.teardown?.();
  }

  async #instantiate(
    path: string,
    { options, pragmas }: EnvironmentChoice,
    file: FileContext,
  ): Promise<void> {
    const { config, globalConfig } = this.options;
    const Class = classOf(await this.#load(path, file), path);
    const configs = { globalConfig, projectConfig: { ...config, testEnvironmentOptions: options } };
    const context = { console, docblockPragmas: pragmas, testPath: file.path };
    const instance = this.libraries.pageRealm.share(() => new Class(configs, context));
    this.#instance = instance;
    await instance.setup?.();
  }

  /** A project's own environment is transformed like its tests. The packages under it stay loaded. */
  async #load(path: string, file: FileContext): Promise<unknown> {
    const library = (id: string): unknown =>
      this.libraries.loadOutside(id, this.options.install.config, file.keep);
    if (isDependency(path)) return library(path);
    const { registry } = file;
    registry.intercept((specifier, from) => {
      const id = registry.resolve(specifier, from, 'require');
      return id && isDependency(id) ? { value: library(id), shape: 'exports' } : undefined;
    });
    const tests = registry.swapModules();
    try {
      return await registry.importFile(path);
    } finally {
      registry.swapModules(tests);
    }
  }
}
