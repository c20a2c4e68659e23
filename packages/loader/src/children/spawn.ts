// The parent's side: threads and forks that the tests start get `register.cjs` as a preload.

import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type ChildSettings, SETTINGS_KEY } from './settings.js';

type Threads = typeof import('node:worker_threads');
type Fork = (...args: unknown[]) => unknown;
interface Options {
  execArgv?: string[];
  execPath?: string;
  env?: unknown;
}

const PRELOAD = `--require=${join(dirname(fileURLToPath(import.meta.url)), 'register.cjs')}`;
const OWN_LOADER = /^(?:-r$|--(?:require|import|(?:experimental-)?loader|[\w-]*-types)\b)/;
const { stringify } = JSON;

/** A child that is given a way to load TypeScript is left alone, as is one that isn't Node. */
function takesPreload({ execArgv, execPath }: Options): boolean {
  return (
    !execArgv?.some((flag) => OWN_LOADER.test(flag)) && (execPath ?? process.execPath) === process.execPath
  );
}

function forkWith(fork: Fork, settings: ChildSettings): Fork {
  return (file, ...rest) => {
    const [args, given] = Array.isArray(rest[0]) || rest[0] == null ? rest : [[], rest[0]];
    const options = (given ?? {}) as Options;
    if (typeof options !== 'object' || !takesPreload(options)) return fork(file, ...rest);
    const env = { ...((options.env ?? process.env) as object), [SETTINGS_KEY]: stringify(settings) };
    return fork(file, args ?? [], {
      ...options,
      env,
      execArgv: [...(options.execArgv ?? process.execArgv), PRELOAD],
    });
  };
}

function workerWith({ Worker, setEnvironmentData }: Threads, settings: ChildSettings): unknown {
  return new Proxy(Worker, {
    construct(target, [file, options = {}], newTarget) {
      const start = (changes: Options): object =>
        Reflect.construct(target, [file, { ...options, ...changes }], newTarget);
      if (!takesPreload(options)) return start({});
      setEnvironmentData(SETTINGS_KEY, stringify({ ...settings, isEval: options.eval }));
      // A thread inherits V8's flags and others of the whole process, and refuses to be given them.
      const inherited = process.execArgv.filter((flag) =>
        /^--(?:conditions=|no-warnings|enable-source-maps|experimental-[\w-]+$)/.test(flag),
      );
      return start({ execArgv: [...(options.execArgv ?? inherited), PRELOAD] });
    },
  });
}

/** A view of a built-in whose children can load TypeScript. Node's own object isn't changed. */
export function withChildLoading(id: string, exports: object, settings: ChildSettings): object {
  const name = id === 'node:child_process' ? 'fork' : id === 'node:worker_threads' ? 'Worker' : undefined;
  if (!name) return exports;
  const real = Reflect.get(exports, name);
  const ours = name === 'fork' ? forkWith(real, settings) : workerWith(exports as Threads, settings);
  return new Proxy(exports, {
    get(target, key) {
      const value = Reflect.get(target, key);
      return value === real ? ours : value;
    },
  });
}
