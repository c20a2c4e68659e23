// Makes the process look the same to each file. Where that can't be done, the process is replaced.
import { isThenable } from '../execute/limit.js';
import { adopt, changedKeys, type Key, type Properties, propertiesOf, putBack } from './properties.js';

const realEnv = process.env;
const chdir = process.chdir.bind(process);
const cwd = process.cwd.bind(process);

const constructors = [Object, Array, String, Number, BigInt, Function, Promise, Date, Error, Map, Set];
const language: object[] = [...constructors.flatMap((type) => [type, type.prototype]), Math, JSON, Reflect];
/** Dependencies wrap these in ways that change no result, as graceful-fs does, so their changes may stay. */
const platform: object[] = [console, process, process.getBuiltinModule('node:fs')];

/** Node changes these itself as it goes. */
const restless = new Set<Key>([
  '_eventsCount',
  '_maxListeners',
  '_exiting',
  'chdir',
  'domain',
  'argv',
  'env',
  'title',
]);

const nameOf = (key: Key): string => (typeof key === 'string' ? key : (key.description ?? ''));
/** Where a library keeps its own state, rather than something for the user's code. */
const isHidden = (key: Key): boolean => typeof key === 'symbol' || key.startsWith('__');
const mustStay = (key: Key): boolean =>
  typeof key === 'symbol' && /^(?:tapstack|undici|nodejs)\./.test(nameOf(key));

interface State {
  env: Record<string, string | undefined>;
  objects: Map<object, Properties>;
}

function takeState(): State {
  const holders = [globalThis, ...language, ...platform];
  return { env: { ...realEnv }, objects: new Map(holders.map((holder) => [holder, propertiesOf(holder)])) };
}

function changedVariables(before: State['env']): string[] {
  const now = { ...realEnv };
  const changed = Object.keys(now).filter((name) => now[name] !== before[name]);
  return changed.concat(Object.keys(before).filter((name) => !(name in now)));
}

export class Isolation {
  /** While set, what dependencies change is there for every file alike, so it can stay. */
  preloading = false;
  #spoiled = false;
  #depth = 0;
  readonly #folder = cwd();
  /** The values behind those of Node's globals that keep a new value without a change of descriptor. */
  readonly #overwritten = new Map<Key, () => void>();
  readonly #baseline: State;

  constructor() {
    for (const key of ['Buffer', 'process', 'performance', 'crypto', 'fetch', 'navigator'])
      this.#watchSetter(key);
    this.#baseline = takeState();
  }

  /** A module that stays loaded won't repeat for the next file what it does to the process as it loads. */
  aroundShared<Result>(load: () => Result): Result {
    if (this.#depth > 0) return load();
    const before = takeState();
    let result: Result | undefined;
    this.#depth++;
    try {
      result = load();
      return result;
    } finally {
      this.#depth--;
      const compare = (): void => this.#judgeDependency(before);
      if (isThenable(result) && result instanceof Promise) result.then(compare, compare);
      else compare();
    }
  }

  /** Gives whether the process is now fit for another file. */
  restore(): boolean {
    let fit = !this.#spoiled;
    const { env, objects } = this.#baseline;
    for (const undo of this.#overwritten.values()) undo();
    this.#overwritten.clear();
    process.env = realEnv;
    process.exitCode = undefined;
    for (const name of changedVariables(env)) {
      if (env[name] === undefined) delete realEnv[name];
      else realEnv[name] = env[name];
    }
    try {
      if (cwd() !== this.#folder) chdir(this.#folder);
    } catch {
      fit = false;
    }
    for (const [holder, baseline] of objects) {
      for (const key of changedKeys(holder, baseline)) {
        if (mustStay(key) || (holder !== globalThis && !this.#matters(holder, baseline, key)))
          adopt(holder, baseline, key);
        // A patched built-in may have been saved by a dependency, so putting it back would not be enough.
        else if (holder !== globalThis || !putBack(holder, baseline, key)) fit = false;
      }
    }
    return fit;
  }

  #matters(holder: object, baseline: Properties, key: Key): boolean {
    if (!platform.includes(holder)) return true;
    // A getter that has turned into its value is one of Node's lazy properties.
    const lazy = baseline.get(key)?.get && Object.getOwnPropertyDescriptor(holder, key)?.get === undefined;
    return typeof key === 'string' && !restless.has(key) && !(lazy && !key.startsWith('std'));
  }

  #judgeDependency(before: State): void {
    const { env, objects } = this.#baseline;
    for (const name of changedVariables(before.env)) {
      if (!this.preloading) this.#spoiled = true;
      else if (realEnv[name] === undefined) delete env[name];
      else env[name] = realEnv[name];
    }
    for (const [holder, was] of before.objects) {
      for (const key of changedKeys(holder, was)) {
        const lazyGlobal = holder === globalThis && was.get(key)?.get && objects.get(holder)?.has(key);
        if (lazyGlobal && !this.preloading) continue;
        const harmless = isHidden(key) || platform.includes(holder);
        if (harmless || this.preloading) adopt(holder, objects.get(holder) as Properties, key);
        else this.#spoiled = true;
      }
    }
  }

  #watchSetter(key: string): void {
    const descriptor = Object.getOwnPropertyDescriptor(globalThis, key);
    const { get, set } = descriptor ?? {};
    if (!get || !set || !descriptor?.configurable) return;
    const watched = (value: unknown): void => {
      if (!this.#overwritten.has(key)) {
        const earlier = get.call(globalThis);
        this.#overwritten.set(key, () => set.call(globalThis, earlier));
      }
      set.call(globalThis, value);
    };
    Object.defineProperty(globalThis, key, { ...descriptor, set: watched });
  }
}
