import type { Settings } from '@tapstack/runner/extension';
import type { ProjectOptions } from '../project/options.js';
import { withSlashes } from '../project/paths.js';
import { toRegExp } from '../project/pattern.js';

const { structuredClone } = globalThis;

function snapshotMode({ snapshots }: ProjectOptions, { update, ci, readOnly }: Settings): string {
  if (readOnly) return 'none';
  const asked = update ? 'all' : (snapshots.update ?? process.env.UPDATE_SNAPSHOT);
  if (!asked) return ci ? 'none' : 'new';
  return asked === 'new' || asked === 'none' ? asked : 'all';
}

/** The config as Vitest's libraries read it, with tapstack's flags laid over it. Each file gets a copy to change. */
export function runnerConfig(options: ProjectOptions, settings: Settings, wantsLines: boolean) {
  const runner = structuredClone(options.runner);
  const { retry, sequence } = runner;
  const scaled = (ms: number): number => ms * settings.timeoutScale;
  return {
    ...runner,
    root: withSlashes(options.root),
    isolate: true,
    allowOnly: runner.allowOnly ?? !settings.ci,
    testTimeout: scaled(settings.timeout ?? runner.testTimeout),
    hookTimeout: scaled(runner.hookTimeout),
    retry:
      settings.retry ??
      (typeof retry === 'object' && retry.condition
        ? { ...retry, condition: toRegExp(retry.condition) }
        : retry),
    sequence: { ...sequence, seed: settings.seed ?? Date.now() },
    includeTaskLocation: wantsLines || runner.includeTaskLocation,
    env: options.env.overrides,
    deps: {},
    benchmark: {},
    browser: {},
    experimental: { viteModuleRunner: true, importDurations: { limit: 0 } },
    snapshotOptions: {
      updateSnapshot: snapshotMode(options, settings),
      snapshotFormat: { ...options.snapshots.format },
      expand: false,
      snapshotEnvironment: undefined as unknown,
    },
  };
}
