import type { ViteConfig } from './types.js';

type Flags = Record<string, string | boolean>;

const SWITCHES = ['globals', 'allowOnly', 'clearMocks', 'mockReset', 'restoreMocks', 'fileParallelism'];
const HONOURED = [...SWITCHES, 'dir', 'hookTimeout', 'maxConcurrency', 'mode', 'root'];

/** Lays Vitest's flags over a config. */
export function withFlags(config: ViteConfig, flags: Flags): ViteConfig {
  const test = { ...config.test };
  for (const name of SWITCHES) if (name in flags) test[name] = String(flags[name]) !== 'false';
  for (const name of ['hookTimeout', 'maxConcurrency']) if (name in flags) test[name] = Number(flags[name]);
  if (typeof flags.dir === 'string') test.dir = flags.dir;
  return { ...config, test };
}

export function ignoredFlags(flags: Flags): string[] {
  return Object.keys(flags).flatMap((name) => (HONOURED.includes(name) ? [] : `--${name}`));
}
