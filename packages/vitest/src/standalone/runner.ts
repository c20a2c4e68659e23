import type { SuiteTask } from '../worker/library.js';
import { testsOf } from '../worker/task-tree.js';
import type { Expect, SnapshotClient, Test, WorkerState } from './packages.js';
import type { Vi } from './vi.js';

/** Each option that resets something before every test, with the method of `vi` that does it. */
const RESETS = {
  restoreMocks: 'restoreAllMocks',
  mockReset: 'resetAllMocks',
  clearMocks: 'clearAllMocks',
  unstubEnvs: 'unstubAllEnvs',
  unstubGlobals: 'unstubAllGlobals',
};

export interface RunnerParts {
  state: WorkerState;
  vi: Vi;
  expect: Expect;
  createExpect(test: Test): Expect;
  snapshots: SnapshotClient;
}

/** What happens around each test and file: resets, snapshots and the count of assertions. */
export class StandaloneRunner {
  readonly config: WorkerState['config'];

  constructor(private readonly parts: RunnerParts) {
    this.config = parts.state.config;
  }

  injectValue(key: string): unknown {
    return this.parts.state.providedContext[key];
  }

  onCleanupWorkerContext(cleanUp: () => unknown): void {
    this.parts.state.onCleanup(cleanUp);
  }

  extendTaskContext(context: { task: Test }): object {
    let own: Expect | undefined;
    return Object.defineProperties(context, {
      expect: { get: () => (own ??= this.parts.createExpect(context.task)) },
      hasOwnExpect: { get: () => own !== undefined },
    });
  }

  async onBeforeRunSuite({ filepath, mode }: SuiteTask): Promise<void> {
    if (filepath && mode !== 'skip') await this.parts.snapshots.setup(filepath, this.config.snapshotOptions);
  }

  async onAfterRunSuite(suite: SuiteTask): Promise<void> {
    const { snapshots } = this.parts;
    const { filepath, result } = suite;
    if (!filepath || !result || suite.mode === 'skip') return;
    for (const test of testsOf(suite) as Test[])
      if (test.mode === 'skip') snapshots.skipTest(filepath, test.fullTestName);
    const { uncheckedKeys } = await snapshots.finish(filepath);
    if (uncheckedKeys.length === 0 || this.config.snapshotOptions.updateSnapshot !== 'none') return;
    result.errors = [
      ...(result.errors ?? []),
      { message: `Obsolete snapshots found: ${uncheckedKeys.join(', ')}` },
    ];
  }

  onBeforeRunTask(): void {}

  onAfterRunTask(): void {}

  onBeforeTryTask(test: Test): void {
    const { vi, expect, snapshots } = this.parts;
    for (const [option, method] of Object.entries(RESETS)) if (this.config[option]) vi[method]?.();
    snapshots.clearTest(test.file.filepath as string, test.id);
    expect.setState({ assertionCalls: 0, checkCount: undefined, currentTestName: test.fullTestName });
  }

  onAfterTryTask({ context }: Test): void {
    const { assertionCalls, checkCount } = (
      context.hasOwnExpect ? context.expect : this.parts.expect
    ).getState();
    const error = checkCount?.(assertionCalls);
    if (error) throw error;
    if (this.config.expect.requireAssertions && assertionCalls === 0)
      throw new Error('expected any number of assertion, but got none');
  }
}
