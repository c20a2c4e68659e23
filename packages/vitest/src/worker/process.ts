// Makes a worker's process look to a test as one of Vitest's does.
import type { ProjectOptions } from '../project/options.js';
import { targetOf } from './environment.js';

const { Writable } = process.getBuiltinModule('node:stream');

/** A spy on `process.stdout.write` sees nothing of what the console prints. */
function separateConsole(): void {
  for (const name of ['stdout', 'stderr'] as const) {
    const write = process[name].write.bind(process[name]);
    Reflect.set(console, `_${name}`, Object.assign(new Writable(), { write }));
  }
}

export function announceTarget(environment: string): void {
  process.env.SSR = targetOf(environment) === 'ssr' ? '1' : '';
}

export function prepareProcess({ runner, environment }: ProjectOptions, watch: boolean): void {
  // Before Node 22, loading it wraps `process.chdir`, which would count as a file's change.
  process.getBuiltinModule('node:worker_threads');
  announceTarget(environment.name);
  process.env.VITEST_MODE = watch ? 'WATCH' : 'RUN';
  process.env.VITEST_POOL_ID = process.env.TAPSTACK_WORKER_ID ?? '1';
  process.env.VITEST_WORKER_ID = process.env.VITEST_POOL_ID;
  if (!runner.disableConsoleIntercept) separateConsole();
  // Tests spy on it, and code reports to a parent that doesn't listen.
  if (runner.pool === 'forks') process.send ??= () => true;
}
