// Makes the process look the same to each file. Where that can't be done, the process is replaced.
import { watchAccessorGlobals } from './accessor-globals.js';
import { type Key, Properties } from './properties.js';
import { Variables } from './variables.js';

const chdir = process.chdir.bind(process);
const cwd = process.cwd.bind(process);

const types = [Object, Array, String, Number, BigInt, Function, Promise, Date, Error, Map, Set, Buffer, URL];
const language: object[] = [
  ...types.flatMap((type) => [type, type.prototype]),
  RegExp.prototype,
  Math,
  JSON,
  Reflect,
  globalThis.Intl ?? {},
];
const events = process.getBuiltinModule('node:events');
const umask = process.umask.bind(process);

/**
 * From Node 22 on, a look at one of these globals loads it, which for all of them takes longer than a start
 * of Node. So they are noted only once there is code that might replace one.
 */
const COSTLY =
  /Stream|Strategy|Crypto|Performance|Message|Broadcast|Blob|File|FormData|Headers|Request|Response|WebSocket|Event|Abort|Navigator/;
const MAY_REPLACE_COSTLY = new RegExp(`global|return this\\b['"]|(?:${COSTLY.source})\\w*\\s*=[^=>]`);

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

/** State of the process that can't be made again, such as the connection pool that the first `fetch` sets up. */
function mustStay(baseline: Properties, key: Key): boolean {
  const owner = typeof key === 'symbol' ? key.description?.split('.')[0] : undefined;
  if (owner !== 'undici') return owner === 'tapstack' || owner === 'nodejs';
  return !baseline.has(key) && !Object.getOwnPropertyDescriptor(baseline.holder, key)?.enumerable;
}

/** Has Node's getter for something that loads on first use turned into its value? */
function wasLoaded(baseline: Properties, key: Key): boolean {
  const now = Object.getOwnPropertyDescriptor(baseline.holder, key);
  return baseline.wasAccessor(key) && now !== undefined && !now.get && key !== 'stdout' && key !== 'stderr';
}

export class Isolation {
  /** While set, what dependencies change is there for every file alike, so it can stay. */
  #preloading = false;
  #preloaded: string[] = [];
  #spoiled = false;
  #depth = 0;
  readonly #folder = cwd();
  readonly #variables = new Variables();
  readonly #umask = umask();
  readonly #maxListeners = events.defaultMaxListeners;
  readonly #baselines: Properties[] = [];
  readonly #globals: Properties;
  /** Node's objects. Dependencies wrap these in ways that change no result, as graceful-fs does, so that may stay. */
  readonly #platform = new Set<object>();

  readonly #putBackAccessors = watchAccessorGlobals({
    onRead: (value) => this.#watch(value),
    onWrite: () => {
      this.#spoiled ||= this.#depth > 0 && !this.#preloading;
      return this.#depth > 0;
    },
  });

  constructor() {
    this.#globals = new Properties(globalThis, (key) => typeof key === 'string' && COSTLY.test(key));
    this.#baselines.push(this.#globals);
    for (const holder of language) this.#baselines.push(new Properties(holder));
    for (const holder of [console, process, process.getBuiltinModule('node:fs')]) this.#watch(holder);
  }

  /** Only the modules that the project imports are watched, since loading the others would take time. */
  watchModule(name: string): void {
    // Node's loader keeps its own changing state in this one.
    if (name === 'node:module') return;
    this.#watch(process.getBuiltinModule(name));
    if (name === 'node:fs') this.#watch(process.getBuiltinModule('node:fs/promises'));
  }

  /** Hears of each of the project's modules before it runs. */
  noteSource(source: string): void {
    if (MAY_REPLACE_COSTLY.test(source)) this.#globals.catchUp();
  }

  /** A test or hook that a lasting module declares as it loads would be missing from the next file. */
  noteDeclaration(): void {
    if (this.#depth > 0) this.#spoiled = true;
  }

  async aroundPreload(load: () => Promise<void>): Promise<void> {
    this.#preloading = true;
    try {
      await load();
    } finally {
      this.#preloading = false;
      this.#preloaded = this.#changes();
    }
  }

  /** A module that stays loaded won't repeat for the next file what it does to the process as it loads. */
  aroundShared<Result>(load: () => Result): Result {
    if (this.#depth > 0) return load();
    this.#globals.catchUp();
    const variables = new Variables();
    if (!this.#preloading && this.#changes().some((change) => !this.#preloaded.includes(change))) {
      // It may keep what it finds, such as a fake timer or a `window`.
      this.#spoiled = true;
    }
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

  keep<Result>(load: () => Result): Result {
    const was = this.#preloading;
    this.#preloading = true;
    try {
      return this.aroundShared(load);
    } finally {
      this.#preloading = was;
    }
  }

  watch(root: object): void {
    this.#watch(root);
  }

  /** Gives whether the process is now fit for another file. */
  restore(): boolean {
    let fit = !this.#spoiled;
    this.#putBackAccessors();
    this.#variables.putBack();
    process.exitCode = undefined;
    umask(this.#umask);
    events.defaultMaxListeners = this.#maxListeners;
    try {
      if (cwd() !== this.#folder) chdir(this.#folder);
    } catch {
      fit = false;
    }
    for (const baseline of this.#baselines) {
      const { holder } = baseline;
      for (const key of baseline.changedKeys()) {
        if (this.#isNoChange(baseline, key)) baseline.adopt(key);
        // A patched built-in may have been saved by a dependency, so putting it back would not be enough.
        else if (holder !== globalThis || !baseline.putBack(key)) fit = false;
      }
    }
    return fit;
  }

  #isNoChange(baseline: Properties, key: Key): boolean {
    const nodesOwn = typeof key === 'symbol' || restless.includes(key) || wasLoaded(baseline, key);
    return (nodesOwn && this.#platform.has(baseline.holder)) || mustStay(baseline, key);
  }

  /** Names what the file has changed so far that a dependency could see. */
  #changes(): string[] {
    const keys = this.#baselines.flatMap((baseline, index) =>
      baseline
        .changedKeys()
        // The runner itself wraps process.emit while a file loads.
        .filter((key) => key !== 'emit' && !isHidden(key) && !this.#isNoChange(baseline, key))
        .filter((key) => !wasLoaded(baseline, key) || !this.#isNodes(baseline, key))
        .map((key) => `${index} ${String(key)}`),
    );
    return [...keys, ...this.#variables.changedNames()];
  }

  #judgeDependency(variables: Variables, before: Properties[]): void {
    for (const name of variables.changedNames()) {
      if (this.#preloading) this.#variables.adopt(name);
      else this.#spoiled = true;
    }
    for (const [index, was] of before.entries()) {
      for (const key of was.changedKeys()) {
        if (this.#preloading || isHidden(key) || this.#platform.has(was.holder))
          this.#baselines[index]?.adopt(key);
        else if (!wasLoaded(was, key) || !this.#isNodes(was, key)) this.#spoiled = true;
      }
    }
  }

  /** Tells Node's own value of a lazy global from a polyfill's, by asking Node's getter again. */
  #isNodes(was: Properties, key: Key): boolean {
    const now = new Properties(was.holder, (other) => other !== key);
    const value = Reflect.get(was.holder, key);
    const same = was.putBack(key) && Reflect.get(was.holder, key) === value;
    now.putBack(key);
    return same;
  }

  #watch(holder: object | undefined): void {
    if (!holder || this.#platform.has(holder) || holder === globalThis || language.includes(holder)) return;
    this.#platform.add(holder);
    this.#baselines.push(new Properties(holder));
  }
}
