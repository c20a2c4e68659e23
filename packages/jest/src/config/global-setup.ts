import type { ConfigRequest, FrontEndHost, GlobalSetup } from '@tapstack/runner/internal';
import { JestError } from '../problems/jest-error.js';
import type { GlobalConfig, ProjectConfig } from './options.js';

interface ScriptPaths {
  globalSetup?: string | undefined;
  globalTeardown?: string | undefined;
}

interface Scripts extends ScriptPaths {
  /** What Jest calls each script with. */
  parameters: [GlobalConfig, ProjectConfig | undefined];
}

/** The scripts of a config that `outer` doesn't have too, or undefined if there are none. */
export function scriptsOf(
  own: ScriptPaths,
  outer: ScriptPaths,
  parameters: Scripts['parameters'],
): Scripts | undefined {
  const globalSetup = own.globalSetup === outer.globalSetup ? undefined : own.globalSetup;
  const globalTeardown = own.globalTeardown === outer.globalTeardown ? undefined : own.globalTeardown;
  return globalSetup || globalTeardown ? { globalSetup, globalTeardown, parameters } : undefined;
}

export async function setUp(stored: unknown, _: ConfigRequest, host: FrontEndHost): Promise<GlobalSetup> {
  const { globalSetup, globalTeardown, parameters } = stored as Scripts;
  async function run(path: string | undefined): Promise<void> {
    if (!path) return;
    const { default: script } = (await host.importModule(path)).exports;
    if (typeof script !== 'function') throw new JestError('JEST_CONFIG', `${path} must export a function.`);
    await script(...parameters);
  }
  await run(globalSetup);
  return { tearDown: () => run(globalTeardown) };
}
