// Makes the process look the same to each file. Where that can't be done, the process is replaced.
import { type Key, Properties } from './properties.js';

const realEnv = process.env;
const chdir = process.chdir.bind(process);
const cwd = process.cwd.bind(process);

const constructors = [Object, Array, String, Number, BigInt, Function, Promise, Date, Error, Map, Set];
const language: object[] = [...constructors.flatMap((type) => [type, type.prototype]), Math, JSON, Reflect];
/** Dependencies wrap these in ways that change no result, as graceful-fs does, so their changes may stay. */
const platform: object[] = [console, process, process.getBuiltinModule('node:fs')];
const holders = [globalThis, ...language, ...platform];

/** Node or the runner changes these as it goes. */
const restless: Key[] = [
  '_eventsCount',
  '_maxListeners',
  '_exiting',
  'chdir',
  'domain',
  'argv',
  'env',
  'title',
];

/** Where a library keeps its own state, rather than something for the user's code. */
const isHidden = (key: Key): boolean => typeof key === 'symbol' || key.startsWith('__');
const mustStay = (key: Key): boolean =>
  typeof key === 'symbol' && /^(?:tapstack|undici|nodejs)\./.test(key.description ?? '');

type Variables = Map<string, string | undefined>;

function readVariables(): Variables {
  return new Map(Object.getOwnPropertyNames(realEnv).map((name) => [name, realEnv[name]]));
}

function changedVariables(before: Variables): string[] {
  const names = Object.getOwnPropertyNames(realEnv);
  const changed = names.filter((name) => realEnv[name] !== before.get(name));
  if (changed.length === 0 && names.length === before.size) return changed;
  return changed.concat([...before.keys()].filter((name) => realEnv[name] === undefined));
}

/** Has Node's getter for something that loads on first use turned into its value? */
function wasLoaded(baseline: Properties, key: Key): boolean {
  const now = Object.getOwnPropertyDescriptor(baseline.holder, key);
  return baseline.wasAccessor(key) && now !== undefined && !now.get && key !== 'stdout' && key !== 'stderr';
}

export class Isolation {
  /** While set, what dependencies change is there for every file alike, so it can stay. */
  preloading = false;
  #spoiled = false;
  #depth = 0;
  readonly #folder = cwd();
  /** The values behind those of Node's globals that keep a new value without a change of descriptor. */
  readonly #overwritten = new Map<Key, () => void>();
  readonly #variables = readVariables();
  readonly #baselines: Properties[];

  constructor() {
    for (const key of ['Buffer', 'process', 'performance', 'crypto', 'fetch', 'navigator'])
      this.#watchSetter(key);
    this.#baselines = holders.map((holder) => new Properties(holder));
  }

  /** A module that stays loaded won't repeat for the next file what it does to the process as it loads. */
  aroundShared<Result>(load: () => Result): Result {
    if (this.#depth > 0) return load();
    const variables = readVariables();
    // The baseline serves wherever the file has changed nothing yet.
    const before = this.#baselines.map((baseline) =>
      baseline.changedKeys().length === 0 ? baseline : new Properties(baseline.holder),
    );
    let result: Result | undefined;
    this.#depth++;
    try {
      result = load();
      return result;
    } finally {
      this.#depth--;
      const compare = (): void => this.#judgeDependency(variables, before);
      if (result instanceof Promise) result.then(compare, compare);
      else compare();
    }
  }

  /** Gives whether the process is now fit for another file. */
  restore(): boolean {
    let fit = !this.#spoiled;
    for (const undo of this.#overwritten.values()) undo();
    this.#overwritten.clear();
    process.env = realEnv;
    process.exitCode = undefined;
    for (const name of changedVariables(this.#variables)) {
      if (this.#variables.has(name)) realEnv[name] = this.#variables.get(name);
      else delete realEnv[name];
    }
    try {
      if (cwd() !== this.#folder) chdir(this.#folder);
    } catch {
      fit = false;
    }
    for (const baseline of this.#baselines) {
      const { holder } = baseline;
      for (const key of baseline.changedKeys()) {
        const nodesOwn =
          platform.includes(holder) &&
          (typeof key === 'symbol' || restless.includes(key) || wasLoaded(baseline, key));
        if (nodesOwn || mustStay(key)) baseline.adopt(key);
        // A patched built-in may have been saved by a dependency, so putting it back would not be enough.
        else if (holder !== globalThis || !baseline.putBack(key)) fit = false;
      }
    }
    return fit;
  }

  #judgeDependency(variables: Variables, before: Properties[]): void {
    for (const name of changedVariables(variables)) {
      if (!this.preloading) this.#spoiled = true;
      else if (realEnv[name] === undefined) this.#variables.delete(name);
      else this.#variables.set(name, realEnv[name]);
    }
    for (const [index, was] of before.entries()) {
      for (const key of was.changedKeys()) {
        if (this.preloading || isHidden(key) || platform.includes(was.holder))
          this.#baselines[index]?.adopt(key);
        else if (!wasLoaded(was, key) || !this.#isNodes(was, key)) this.#spoiled = true;
      }
    }
  }

  /** Tells Node's own value of a lazy global from a polyfill's, by asking Node's getter again. */
  #isNodes(was: Properties, key: Key): boolean {
    const now = new Properties(was.holder);
    const value = Reflect.get(was.holder, key);
    const same = was.putBack(key) && Reflect.get(was.holder, key) === value;
    now.putBack(key);
    return same;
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
      if (this.#depth > 0 && this.preloading) this.#overwritten.delete(key);
      else if (this.#depth > 0) this.#spoiled = true;
      set.call(globalThis, value);
    };
    Object.defineProperty(globalThis, key, { ...descriptor, set: watched });
  }
}
