import { unusedMock } from '@tapstack/dialect/findings';
import { isNodeAssert, watchNodeAssert } from '@tapstack/dialect/foreign-assertions';
import { idHidingSerializer, idHidingTester } from '@tapstack/dialect/promise-ids';
import { lazyRequire } from '@tapstack/inlined/lazy-require';
import type { EndingFile, FileContext, Policy, Stray } from '@tapstack/runner/extension';
import { problem } from '@tapstack/runner/extension';
import { VitestProjectError } from '../project/errors.js';
import type { ProjectOptions } from '../project/options.js';
import { withSlashes } from '../project/paths.js';
import type { ViteClient } from '../vite-client/client.js';
import { Assertions, logFinding } from './assertions.js';
import { readDocblock } from './docblock.js';
import { Driver } from './driver.js';
import { environmentOf, type OpenEnvironment, openEnvironment, targetOf } from './environment.js';
import { Failures } from './failures.js';
import {
  applyDefines,
  defineHidden,
  defineMatcherTables,
  defineNodeModules,
  exposeApi,
  viteClient,
} from './globals.js';
import { loadInstalled } from './installed-library.js';
import type { Api, Library } from './library.js';
import { ModuleMocks } from './module-mocks.js';
import { announceTarget } from './process.js';
import { runnerConfig } from './runner-config.js';
import { defaultSnapshotPath, snapshotFiles } from './snapshot-files.js';

const { isAbsolute, join, normalize } = process.getBuiltinModule('node:path');
const { setImmediate, structuredClone } = globalThis;
const listenerCount = process.listenerCount.bind(process);

const EVENTS = { exception: 'uncaughtException', rejection: 'unhandledRejection' } as const;

/** What the files of one worker share. */
export interface Shared {
  options: ProjectOptions;
  vite: ViteClient;
  metaEnv: object;
}

/** One test file under Vitest's rules. */
export class VitestFile {
  readonly assertions: Assertions;
  api: Api | undefined;
  #driver: Driver | undefined;
  #environment: OpenEnvironment = {};
  /** Vitest's own clean-ups, for fixtures of a whole worker. */
  readonly #cleanUps: (() => unknown)[] = [];
  readonly #ownListeners = {
    exception: listenerCount(EVENTS.exception),
    rejection: listenerCount(EVENTS.rejection),
  };

  constructor(
    readonly file: FileContext,
    private readonly source: string,
    private readonly shared: Shared,
  ) {
    this.assertions = new Assertions(file, source);
  }

  policy(): Policy {
    const { file, shared } = this;
    return {
      leaks: 'list',
      afterTimeout: 'continue',
      blockingAllowanceMs: 2_000,
      // Vitest has none, and a first run may have to compile a whole application.
      loadLimitMs: 120_000,
      matches: ({ parent, name, id }, pattern) =>
        pattern.test([...parent.names, name].join(' ')) || pattern.test(id),
      prepare() {
        if (file.collector.root.children.length === 0 && !shared.options.runner.passWithNoTests)
          file.log.fail(problem('EMPTY_FILE', 'The file declares no test'));
      },
      runFile: (run) => (this.#driver as Driver).run(run),
      onStray: (stray) => this.#onStray(stray),
      onExit(code) {
        throw new Error(`process.exit unexpectedly called with "${code ?? process.exitCode ?? 0}"`);
      },
    };
  }

  async load(): Promise<void> {
    const { file, source } = this;
    const { options } = this.shared;
    const docblock = readDocblock(source);
    const name = environmentOf(file.path, source, options, file.settings);
    const config = runnerConfig(options, file.settings, file.selection.lines !== undefined);
    this.#defineWorkerState(config, name);

    const library = await this.#loadLibrary();
    const { api } = library;
    const own = docblock.options && { [name === 'happy-dom' ? 'happyDOM' : name]: docblock.options };
    this.#environment = await openEnvironment(
      name,
      own ?? structuredClone(options.environment.options),
      options,
      library,
      file.registry,
    );
    // A DOM's package stays loaded only if it finds the process unchanged, so it comes before the globals.
    const imported = /^import\b[^'"]*['"](jsdom|happy-dom)['"]/m.exec(source)?.[1];
    if (imported) await file.registry.import(imported, file.path).catch(() => {});
    announceTarget(name);
    applyDefines(options.define);
    api.expect.setState({ environment: name });
    Object.assign(api.chai.config, config.chaiConfig);
    api.expect.addEqualityTesters([idHidingTester]);
    api.expect.addSnapshotSerializer(idHidingSerializer);
    if (config.globals) exposeApi(api);
    config.snapshotOptions.snapshotEnvironment = await this.#snapshotEnvironment();
    for (const serializer of config.snapshotSerializers)
      api.expect.addSnapshotSerializer(await this.#defaultOf(serializer));

    const failures = new Failures(file);
    failures.explainAssertionsOf(api.chai);
    const runner = library.createRunner(config);
    // The runner would trace each step for OpenTelemetry, through an object that only Vitest's pool has.
    runner.trace = undefined;
    this.#driver = new Driver(file, library, runner, failures, this.assertions);
    await this.#driver.collect(withSlashes(file.path), docblock.tags, (path) => this.#import(path));
  }

  async afterTests(ending: EndingFile): Promise<void> {
    for (const cleanUp of this.#cleanUps) await cleanUp();
    // A rejection counts as unhandled only once the event loop has turned.
    await new Promise((resolve) => setImmediate(resolve));
    await this.#environment.afterTests?.();
    if (!ending.whole || !ending.passed) return;
    // Only the test file's own mocks have a place: one in a set-up file is there for other files too.
    for (const { specifier, place } of this.file.registry.unusedMocks())
      if (place) logFinding(this.file.log, unusedMock(specifier, place));
  }

  afterFile(): void {
    (this.api?.vi.useRealTimers as (() => void) | undefined)?.();
    this.#environment.afterFile?.();
  }

  #import(name: string): Promise<Record<string, unknown>> {
    const { registry, path } = this.file;
    if (normalize(name) === path) return registry.load(path);
    return registry.import(
      name,
      isAbsolute(name) ? path : join(this.shared.options.root, 'index.html'),
    ) as never;
  }

  async #defaultOf(name: string): Promise<object> {
    const { default: value } = await this.#import(name);
    if (typeof value === 'object' && value !== null) return value;
    throw new VitestProjectError('VITEST_INVALID_CONFIG', `${name} has to export an object as its default.`);
  }

  async #loadLibrary(): Promise<Library> {
    const { registry, path } = this.file;
    const { options } = this.shared;
    const { folder } = options.install;
    const standalone = () =>
      lazyRequire<{ loadStandalone(root: string, file: FileContext): Promise<Library> }>(
        import.meta.url,
        './standalone.cjs',
      );
    defineMatcherTables();
    const library = await (folder
      ? loadInstalled(folder, registry)
      : this.file.keep(standalone).loadStandalone(options.root, this.file));
    defineNodeModules();
    await library.keepTimers();
    const { api } = library;
    this.api = api;
    Object.assign(api.vi, new ModuleMocks(registry, library, options, path).methods());
    defineHidden('__vitest_index__', api);
    registry.provide('vitest', () => api);
    registry.provide('/@vite/client', () => viteClient);
    this.#watchNodeAssert();
    return library;
  }

  #watchNodeAssert(): void {
    this.file.registry.intercept((specifier, from) => {
      if (!isNodeAssert(specifier) || /node_modules/.test(from)) return undefined;
      return {
        value: watchNodeAssert(process.getBuiltinModule(specifier) as object, () => this.assertions.note()),
        shape: 'exports',
      };
    });
  }

  #snapshotPath(testFile: string): string {
    const { options, vite } = this.shared;
    if (!options.snapshots.hasResolvePath) return defaultSnapshotPath(testFile);
    return vite.ask('callOption', ['resolveSnapshotPath', [testFile, '.snap']]) as string;
  }

  #snapshotEnvironment(): object | Promise<object> {
    const { environment } = this.shared.options.snapshots;
    if (environment) return this.#defaultOf(environment);
    return snapshotFiles(
      (testFile) => this.#snapshotPath(testFile),
      (path) => this.file.registry.noteInput(path),
    );
  }

  #defineWorkerState(config: object, environment: string): void {
    const { options, metaEnv } = this.shared;
    defineHidden('__vitest_worker__', {
      config,
      metaEnv,
      filepath: withSlashes(this.file.path),
      ctx: { pool: options.runner.pool, projectName: options.runner.name, config },
      environment: { name: environment, viteEnvironment: targetOf(environment) },
      providedContext: structuredClone({ ...options.provide, ...options.provided }),
      durations: {},
      rpc: { snapshotSaved() {}, resolveSnapshotPath: (testFile: string) => this.#snapshotPath(testFile) },
      onCleanup: (cleanUp: () => unknown) => this.#cleanUps.push(cleanUp),
      // Vitest 3 and 4 call this only as they warn of an assertion that nothing awaited.
      onFilterStackTrace: (stack: string) => {
        this.assertions.noteUnawaited(stack);
        return '';
      },
    });
  }

  /** As in Vitest, it fails the file and no test, unless the file listens for such errors itself. */
  #onStray(stray: Stray): void {
    const { options, vite } = this.shared;
    if (listenerCount(EVENTS[stray.kind]) > this.#ownListeners[stray.kind]) return;
    if (options.hasOnUnhandledError) {
      const { name, message = String(stray.thrown), stack, code } = Object(stray.thrown);
      const type = stray.kind === 'exception' ? 'Uncaught Exception' : 'Unhandled Rejection';
      if (vite.ask('callOption', ['onUnhandledError', [{ name, message, stack, code, type }]]) === false)
        return;
    }
    if (options.ignoreUnhandledErrors) this.file.log.finding(stray.problem());
    else this.file.log.fail(stray.problem());
  }
}
