// State of the process that no property shows.
import { callers, isOurs } from '../../problems/sites.js';

const chdir = process.chdir.bind(process);
const cwd = process.cwd.bind(process);
const umask = process.umask.bind(process);
const realConsole = console;

/** How Node names the functions that change it for good. Timers and listeners are seen to elsewhere. */
const CHANGES_NODE =
  /^(?:set(?!Timeout|Interval|Immediate|MaxListeners)|register|enable|disable|subscribe|bindStore|createHook)/;
/** Loading one of these is such a change. */
const CHANGING_MODULES = ['node:domain', 'node:repl', 'node:test'];

/** The usual way for a test of leaks to reach the collector. It affects only new contexts, so it can be taken back. */
const EXPOSES_GC = /^--(?:no-?)?expose[-_]gc$/;
const GC_AT_START = 'gc' in globalThis ? '--expose-gc' : '--no-expose-gc';

type Methods = Record<string, unknown>;

export class HiddenState {
  #changed = false;
  readonly #folder = cwd();
  readonly #umask = umask();
  readonly #storages = new Set<{ disable(): void }>();
  #timeline: Pick<typeof performance, 'clearMarks' | 'clearMeasures' | 'clearResourceTimings'> | undefined;
  #resetGcFlag: (() => void) | undefined;

  /** @param isLoadingOnce Whether a module that stays loaded is loading now. It may rely on what it sets. */
  constructor(private readonly isLoadingOnce: () => boolean) {}

  /** To be called for `process`, and for each of Node's modules, before its properties are noted. */
  watchModule(name: string, exports: object): void {
    if (CHANGING_MODULES.includes(name)) this.#changed = true;
    const { Channel, promises } = Object.getOwnPropertyDescriptors(exports as Methods);
    for (const holder of [exports, Channel?.value?.prototype, promises?.value])
      if (holder) this.#watchCalls(holder);
    if (name === 'node:async_hooks') this.#watchStorages(Reflect.get(exports, 'AsyncLocalStorage').prototype);
  }

  beforeRunning(source: string): void {
    if (!this.#timeline && /\bperf(?:ormance\b|_hooks)/.test(source))
      this.#timeline = process.getBuiltinModule('node:perf_hooks').performance;
  }

  /** Gives whether all of it could be put back. Call it once the properties have been. */
  restore(): boolean {
    umask(this.#umask);
    this.#resetGcFlag?.();
    this.#resetGcFlag = undefined;
    this.#timeline?.clearMarks();
    this.#timeline?.clearMeasures();
    this.#timeline?.clearResourceTimings();
    for (const storage of this.#storages) storage.disable();
    this.#storages.clear();
    // The console's counters and timers.
    for (const key of Reflect.ownKeys(realConsole)) {
      const { value } = Reflect.getOwnPropertyDescriptor(realConsole, key) ?? {};
      if (value instanceof Map || value?.[Symbol.toStringTag] === 'Map') value.clear();
    }
    try {
      if (cwd() !== this.#folder) chdir(this.#folder);
    } catch {
      return false;
    }
    return !this.#changed;
  }

  #watchCalls(holder: Methods): void {
    const apply = (target: (flag: string) => unknown, self: unknown, args: unknown[]): unknown => {
      const caller = callers(1, apply)[0]?.getFileName() ?? '';
      const [flag] = args;
      const setsGcFlag =
        target.name === 'setFlagsFromString' && typeof flag === 'string' && EXPOSES_GC.test(flag);
      if (setsGcFlag && !this.isLoadingOnce()) this.#resetGcFlag = () => target(GC_AT_START);
      else if (!isOurs(caller) && !caller.startsWith('node:')) this.#changed = true;
      return Reflect.apply(target, self, args);
    };
    for (const name of Object.getOwnPropertyNames(holder).filter((key) => CHANGES_NODE.test(key))) {
      const { value, writable } = Object.getOwnPropertyDescriptor(holder, name) as PropertyDescriptor;
      if (writable && typeof value === 'function') holder[name] = new Proxy(value, { apply });
    }
  }

  /** Before Node 24, each storage that was ever used slows every later promise. Using one enables it again. */
  #watchStorages(prototype: Methods): void {
    const storages = this.#storages;
    const enable = prototype._enable as (() => void) | undefined;
    if (!enable) return;
    prototype._enable = function (this: { disable(): void }): void {
      storages.add(this);
      enable.call(this);
    };
  }
}
