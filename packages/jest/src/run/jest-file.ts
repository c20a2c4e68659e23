import { unusedMock } from '@tapstack/dialect/findings';
import {
  type DrivingPolicy,
  type EndingFile,
  type FileContext,
  type Group,
  problem,
  type RunningFile,
  type Test,
  userPlace,
} from '@tapstack/runner/extension';
import { Declarations } from '../api/declarations.js';
import { createExpect } from '../api/expect.js';
import type { FileRules } from '../api/jest-object.js';
import { openSnapshots, saveSnapshots } from '../api/snapshots.js';
import { Timers } from '../api/timers.js';
import { type Block, type Case, fullName } from '../api/tree.js';
import { Environment } from '../environment/environment.js';
import { keepTimersForNode } from '../environment/for-node.js';
import type { SnapshotState } from '../libraries/types.js';
import { logFinding } from '../problems/log-finding.js';
import { AssertionWatch } from './assertion-watch.js';
import { type Failure, failureOf } from './failures.js';
import { FileModules } from './file-modules.js';
import type { CurrentFile, FilePlan, JestProject } from './jest-project.js';
import { Strays } from './strays.js';
import { TestRunner } from './test-runner.js';
import { TreeWalk } from './tree-walk.js';

const { setImmediate } = process.getBuiltinModule('node:timers');

const DEFAULT_TIMEOUT = 5_000;
/** Jest lets a test that never yields run for any time. We have to stop an endless loop at some point. */
const BLOCKING_ALLOWANCE_MS = 30_000;
const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** One test file, from its environment's set-up to its teardown. */
export class JestFile implements CurrentFile {
  readonly policy: DrivingPolicy;
  readonly #environment: Environment;
  readonly #declarations: Declarations;
  readonly #watch: AssertionWatch;
  readonly #strays: Strays;
  readonly #rules: FileRules;
  #loaded: { modules: FileModules; timers: Timers; snapshots?: SnapshotState } | undefined;
  /** Undefined until the tests start. */
  #passed: Set<Test> | undefined;
  #tornDown = false;

  constructor(
    private readonly project: JestProject,
    private readonly plan: FilePlan,
    private readonly file: FileContext,
  ) {
    const { options, libraries, mirror } = project;
    const { settings, collector, log } = file;
    this.#environment = new Environment(options, libraries, mirror);
    this.#declarations = new Declarations(collector, libraries.each, (error) => this.#refuse(error));
    this.#watch = new AssertionWatch(file);
    this.#rules = { timeout: settings.timeout ?? DEFAULT_TIMEOUT, retries: settings.retry ?? 0 };
    this.#strays = new Strays(options.install.major, log, (stray) => {
      const failure = this.#describe(stray.thrown, ['UNCAUGHT_ERROR', '']);
      return failure.kind === 'check' ? failure : stray.problem();
    });
    this.policy = {
      leaks: 'list',
      afterTimeout: 'continue',
      blockingAllowanceMs: BLOCKING_ALLOWANCE_MS,
      matches: (test, pattern) =>
        new RegExp(pattern.source, 'i').test(fullName(test.data as Case)) || pattern.test(test.id),
      prepare: (chosen, all) => this.#prepare(chosen as Test<Case>[], all),
      runFile: (running) => this.#run(running),
      onStray: (stray) => this.#strays.charge(stray),
    };
  }

  jestFor(module: string): unknown {
    return this.#loaded?.modules.jestFor(module);
  }

  countAssertion(): void {
    this.#watch.count();
  }

  keep<Result>(load: () => Result): Result {
    return this.file.keep(load);
  }

  /** Sets the environment up, and runs the set-up files and the test file. */
  async load(): Promise<void> {
    const { project, plan, file } = this;
    const { options, libraries } = project;
    const { config, globalConfig, install } = options;
    const { path, settings, registry } = file;
    if (plan.mistake) throw plan.mistake;
    const { conditions, modernTimers, legacyTimers } = await this.#environment.open(plan.environment, file);
    if (conditions) plan.resolver.useConditions(conditions);
    const timers = new Timers(config.fakeTimers, modernTimers, legacyTimers, keepTimersForNode);
    const globals = {
      ...this.#declarations.globals(),
      expect: createExpect(libraries.expect, libraries.table, this.#watch),
    };
    const modules = new FileModules(project, {
      registry,
      resolver: plan.resolver,
      mocker: this.#environment.mocker,
      timers,
      rules: this.#rules,
      seed: settings.seed ?? Math.floor(Math.random() * 2 ** 31),
      globals,
      countAssertion: () => this.countAssertion(),
      isTornDown: () => this.#tornDown,
    });
    this.#loaded = { modules, timers };
    async function runSetUp(paths: string[], mayExportFunction: boolean): Promise<void> {
      for (const setUp of paths) {
        const { exports } = await modules.run(setUp);
        if (mayExportFunction && typeof exports === 'function') await exports();
      }
    }
    await runSetUp(config.setupFiles, true);
    if (config.injectGlobals)
      for (const [name, value] of Object.entries(globals)) this.#environment.globals.set(name, value);
    await this.#emit('setup', { runtimeGlobals: globals });
    const snapshotState = await openSnapshots(libraries.snapshot, options, {
      ...settings,
      path,
      load: (module) => registry.requireFile(module),
    });
    this.#loaded.snapshots = snapshotState;
    libraries.expect.setState({ expand: globalConfig.expand, snapshotState, testPath: path });
    if (config.fakeTimers.enableGlobally) timers.useFake();
    await runSetUp(config.setupFilesAfterEnv, install.major >= 30);
    registry.setMain(path);
    await modules.run(path);
  }

  async tearDown(ending: EndingFile): Promise<void> {
    this.#tornDown = true;
    this.#environment.restoreFakes();
    if (ending.whole && ending.passed) this.#listUnusedMocks();
    await this.#environment.tearDown();
    const snapshots = this.#loaded?.snapshots;
    if (!snapshots || !this.#passed) return;
    const passed = this.#passed;
    const unfinished = ending.tests.filter((test) => !passed.has(test));
    saveSnapshots(
      snapshots,
      unfinished.map((test) => fullName(test.data as Case)),
    );
  }

  /** Puts back what the next file must not see. */
  close(): void {
    if (!this.#environment.globals.undo()) this.file.replaceProcess();
    this.project.libraries.reset();
  }

  #prepare(chosen: Test<Case>[], all: readonly Test[]): void {
    if (all.length === 0) {
      const hint = "Add a test, or keep the file out of the config's testMatch.";
      this.file.log.fail(problem('EMPTY_FILE', 'The file declares no test', { hint }));
    }
    for (const test of chosen) {
      const { mode, parent } = test.data;
      if (mode === 'skip' || parent.mode === 'skip') test.skip = { status: 'skipped' };
      else if (mode === 'todo') test.skip = { status: 'todo' };
      else if (!mode && this.#declarations.focused)
        test.skip = { status: 'skipped', reason: 'another test has .only' };
    }
  }

  async #run(running: RunningFile): Promise<void> {
    const { install, globalConfig } = this.project.options;
    const { expect } = this.project.libraries;
    // Once the tests have started, `jest.setTimeout` has no effect.
    const { timeout } = this.#rules;
    const shared = {
      major: install.major,
      expect,
      emit: (name: string, fields?: object) => this.#emit(name, fields),
    };
    const runner = new TestRunner({
      ...shared,
      watch: this.#watch,
      strays: this.#strays,
      timeout: () => timeout,
      describe: (thrown, as) => this.#describe(thrown, as),
      resetMocks: () => this.#resetMocks(),
    });
    const snapshots = this.#loaded?.snapshots as SnapshotState;
    const walk = new TreeWalk(running, {
      ...shared,
      runner,
      snapshots,
      rules: this.#rules,
      maxConcurrency: globalConfig.maxConcurrency,
    });
    this.#passed = walk.passed;
    if (install.major >= 30) {
      const currentTestIdentity = (): Case | undefined => {
        const owner = this.file.currentTest();
        return (owner?.ended ? this.#strays.running : owner)?.test.data as Case | undefined;
      };
      const currentConcurrentTestName = (): string | undefined => {
        const test = currentTestIdentity();
        return test && fullName(test);
      };
      expect.setState({ currentTestIdentity, currentConcurrentTestName });
    }
    await this.#emit('run_start');
    await walk.runGroup(this.file.collector.root as Group<Block>);
    await this.#emit('run_finish');
    await this.#emit('teardown');
    // Node reports a rejection only once the event loop turns. Jest would end its process over it.
    await nextTurn();
    this.#strays.settle();
  }

  #resetMocks(): void {
    const { resetModules, clearMocks, resetMocks, restoreMocks, fakeTimers } = this.project.options.config;
    const { mocker } = this.#environment;
    if (resetModules) this.#loaded?.modules.reset();
    if (clearMocks) mocker.clearAllMocks();
    if (resetMocks) mocker.resetAllMocks();
    // The legacy timers are mocks themselves.
    if (resetMocks && fakeTimers.enableGlobally && fakeTimers.legacyFakeTimers)
      this.#loaded?.timers.legacy.useFakeTimers();
    if (restoreMocks) mocker.restoreAllMocks();
  }

  /** A set-up file mocks for all files alike, so only the test file's own mocks count. */
  #listUnusedMocks(): void {
    const { path, log } = this.file;
    for (const { specifier, from, site } of this.#loaded?.modules.mocks.unused() ?? []) {
      if (from === path) logFinding(log, unusedMock(specifier, userPlace(site.stack)));
    }
  }

  #emit(name: string, fields?: object): unknown {
    const { running } = this.#strays;
    const state = {
      rootDescribeBlock: this.#declarations.root,
      currentlyRunningTest: running?.test.data ?? null,
      unhandledErrors: [],
    };
    return this.#environment.listener?.({ name, ...fields }, state);
  }

  #refuse(error: Error): void {
    const { running } = this.#strays;
    running?.test.data.errors.push(error);
    const place = userPlace(error.stack);
    const failure: Failure = {
      kind: 'error',
      code: 'BAD_DECLARATION',
      message: error.message,
      detail: place ? { place } : {},
    };
    (running?.log ?? this.file.log).fail(failure);
  }

  #describe(thrown: unknown, as: Parameters<typeof failureOf>[1]): Failure {
    return failureOf(thrown, as, this.#watch.assertionBehind(thrown), () => this.project.explainer());
  }
}
