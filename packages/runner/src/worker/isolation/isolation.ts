import { BuiltIns } from './built-ins.js';
import { keepSymbolsDeletable } from './deletable-symbols.js';
import { HiddenState } from './hidden-state.js';
import { LazyGlobals } from './lazy-globals.js';
import { type Key, type Properties, sameProperty } from './properties.js';
import { VariablesSnapshot } from './variables.js';

/** Node or the worker changes these as it goes, and each is seen to elsewhere or can't affect a test. */
const UNWATCHED = new Set<Key>(['env', 'stdout', 'stderr', 'moduleLoadList', 'mainModule', 'ppid']);

/** The prototypes that no global leads to. */
const unnamed = (): object[] => [[].keys(), new Map().keys(), new Set().keys(), ''[Symbol.iterator]()];

/** Where a library keeps its own state, rather than something for the user's code. */
const isHidden = (key: Key): boolean => typeof key === 'symbol' || key.startsWith('__');

const belongsToProcess = (key: Key): boolean =>
  typeof key === 'symbol' && /^(?:tapstack|nodejs)\./.test(key.description ?? '');

interface Change {
  properties: Properties;
  key: Key;
  now: PropertyDescriptor | undefined;
}

const sameChange = (a: Change, b: Change): boolean =>
  a.properties === b.properties && a.key === b.key && sameProperty(a.now, b.now);

/** Makes the process look the same to each file, and says when that can't be done. */
export class Isolation {
  #reusable = true;
  /** How many modules that stay loaded are loading now. */
  #depth = 0;
  /** What happens now happens before every file. */
  #preparing = false;
  #prepared: { changes: Change[]; variables: string[] } = { changes: [], variables: [] };
  readonly #variables = new VariablesSnapshot();
  readonly #hidden = new HiddenState(() => this.#depth > 0);
  readonly #builtIns = new BuiltIns();
  readonly #lazyGlobals = new LazyGlobals(this.#builtIns);
  readonly #modules = new Map<string, object>([['node:process', process]]);

  /** @param hasShared The user has listed modules under `shared`. */
  constructor(private readonly hasShared: boolean) {
    keepSymbolsDeletable((holder) => this.#builtIns.has(holder));
    this.#hidden.watchModule('node:process', process);
    this.#builtIns.addRoot(process, (key) => UNWATCHED.has(key));
    this.#builtIns.addRoot(globalThis, this.#lazyGlobals.postpone);
    for (const instance of unnamed()) this.watch(Object.getPrototypeOf(instance));
  }

  watch(root: object): void {
    this.#builtIns.addRoot(root);
  }

  /** Hears of each of Node's modules before a file's code gets it. Loading the others would take time. */
  watchModule(name: string): void {
    if (this.#modules.has(name)) return;
    const exports = this.#builtIns.asNode(() => process.getBuiltinModule(name));
    if (!exports) return;
    this.#modules.set(name, exports);
    const known = this.#builtIns.all.find(({ holder }) => holder === exports);
    const before = known?.changedKeys();
    this.#hidden.watchModule(name, exports);
    for (const key of known?.changedKeys() ?? []) if (!before?.includes(key)) known?.adopt(key);
    this.watch(exports);
  }

  /** Hears of each module before it first runs. */
  noteSource(source: string): void {
    this.#lazyGlobals.beforeRunning(source);
    this.#hidden.beforeRunning(source);
  }

  noteGlobals(): void {
    this.#lazyGlobals.includeAll();
  }

  /** A test or hook that a module declares as it loads would be missing from the next file, if the module stays. */
  noteDeclaration(): void {
    if (this.#depth > 0) this.#reusable = false;
  }

  /** Runs what comes before every file, such as the preloads. A module that stays loaded may rely on that. */
  async aroundPreload(prepare: () => Promise<void>): Promise<void> {
    this.#preparing = true;
    try {
      await prepare();
    } finally {
      this.#preparing = false;
      if (this.hasShared)
        this.#prepared = { changes: this.#changes(), variables: this.#variables.changedNames() };
    }
  }

  /** Loads something whose changes to the process stay for every later file. */
  keep<Result>(load: () => Result): Result {
    return this.#loadOnce(load, true);
  }

  /** Loads a module that stays loaded, and so won't repeat for the next file what it does as it loads. */
  aroundShared<Result>(load: () => Result): Result {
    return this.#loadOnce(load, this.#preparing);
  }

  /** Gives whether the process can now run another file. */
  restore(): boolean {
    let restored = this.#variables.putBack();
    this.#builtIns.resetAccessors();
    const { all } = this.#builtIns;
    // By index, since the file may have replaced the arrays' iterator.
    for (let at = 0; at < all.length; at++) {
      const properties = all[at] as Properties;
      const keys = properties.changedKeys();
      for (let index = 0; index < keys.length; index++) {
        const key = keys[index] as Key;
        if (belongsToProcess(key)) properties.adopt(key);
        else if (!properties.putBack(key)) restored = false;
      }
      if (!properties.putBackShape()) restored = false;
    }
    return this.#hidden.restore() && restored && this.#reusable;
  }

  #changes(): Change[] {
    return this.#builtIns.all.flatMap((properties) =>
      properties
        .changedKeys()
        .map((key) => ({ properties, key, now: Reflect.getOwnPropertyDescriptor(properties.holder, key) })),
    );
  }

  #loadOnce<Result>(load: () => Result, changesStay: boolean): Result {
    if (this.#depth > 0) return load();
    const before = this.#changes();
    const variables = new VariablesSnapshot();
    // The module may keep what it finds, such as a fake timer.
    if (!changesStay && this.#fileHasChanged(before)) this.#reusable = false;
    let result: Result | undefined;
    this.#depth++;
    this.#builtIns.keeping = changesStay;
    try {
      result = load();
      return result;
    } finally {
      this.#depth--;
      this.#builtIns.keeping = false;
      const judge = (): void => this.#judgeLoad(before, variables, changesStay);
      if (result instanceof Promise) result.then(judge, judge);
      else judge();
    }
  }

  #fileHasChanged(changes: Change[]): boolean {
    const prepared = this.#prepared;
    // The worker itself sets the arguments, and wraps process.emit while a file loads.
    const isOwn = (change: Change): boolean =>
      change.key !== 'emit' &&
      change.properties.holder !== process.argv &&
      !isHidden(change.key) &&
      !prepared.changes.some((other) => sameChange(change, other));
    return (
      changes.some(isOwn) || this.#variables.changedNames().some((name) => !prepared.variables.includes(name))
    );
  }

  #judgeLoad(before: Change[], variables: VariablesSnapshot, changesStay: boolean): void {
    for (const name of variables.changedNames()) {
      if (changesStay) this.#variables.adopt(name);
      else this.#reusable = false;
    }
    const modules = [...this.#modules.values()];
    for (const change of this.#changes()) {
      const { properties, key } = change;
      if (before.some((other) => sameChange(change, other))) continue;
      // Libraries wrap Node's functions in ways that change no result, to retry a busy file for one.
      if (changesStay || isHidden(key) || modules.includes(properties.holder)) properties.adopt(key);
      else this.#reusable = false;
    }
  }
}
