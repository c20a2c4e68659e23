import type { SpawnOptions } from 'node:child_process';
import { lazyRequire } from '@tapstack/inlined/lazy-require';

type ChildProcessModule = typeof import('node:child_process');

/** `node:child_process`, which a pool for a server never has to load. */
export function childProcesses(): ChildProcessModule {
  return lazyRequire<ChildProcessModule>(import.meta.url, 'node:child_process');
}

/** The options for a Node process of our own. */
export function helperOptions(): SpawnOptions {
  return {
    // The parent's loaders, debugger and certificates would only slow its start or write into its replies.
    env: {
      ...process.env,
      NODE_OPTIONS: '',
      NODE_V8_COVERAGE: '',
      NODE_EXTRA_CA_CERTS: undefined,
      ELECTRON_RUN_AS_NODE: '1',
    },
    windowsHide: true,
  };
}

/** Why a connection's process has ended. `said` is the start of its standard error. */
export function exitError(status: number | null, signal: string | null, said: string): Error {
  return new Error(`its process ended with ${signal ?? `status ${status}`}${said && `: ${said.trim()}`}`);
}
