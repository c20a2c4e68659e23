import { dirname, isAbsolute, resolve } from 'node:path';
import { isThenable } from '@tapstack/inlined/is-thenable';
import type { Target } from '../modules/kinds.js';
import { all, handled, isPromise, type MaybePromise } from '../platform/maybe-async.js';
import type { Mode } from '../seams/plugin.js';
import type { MockRules } from '../seams/semantics.js';
import { type Value, ValueModule } from './value-module.js';

export interface MockOptions {
  /** Whether the factory gives `module.exports`, or the namespace. A promise of a namespace is awaited. */
  shape?: 'exports' | 'namespace';
  /** Applies it to one kind of request. */
  only?: Mode;
  /** `path:line:column`, for the list of unused mocks. */
  place?: string;
}

export type Interceptor = (
  specifier: string,
  from: string,
  mode: Mode,
) => { value: unknown; shape?: 'exports' | 'namespace' } | { file: string } | undefined;

export interface UnusedMock {
  specifier: string;
  from: string;
  place?: string;
}

/** One registered mock. */
export interface Mock extends UnusedMock {
  only?: Mode;
  /** What messages call it. */
  name: string;
  make(id: string): MaybePromise<Value>;
  /** It stands for a package's name, wherever that leads. */
  byName?: boolean;
  used?: boolean;
}

export function boxed(made: unknown, shape: 'exports' | 'namespace', awaits: boolean): MaybePromise<Value> {
  const box = (exports: unknown): Value => ({ exports, shape });
  return awaits && isThenable(made) ? (async () => box(await made))() : box(made);
}

/** What a mock of a module that doesn't exist goes by. A path means something else in each folder. */
function virtualKey(specifier: string, from: string): string {
  if (specifier[0] !== '.' && !isAbsolute(specifier)) return `?${specifier}`;
  return `?${resolve(dirname(from), specifier).replace(/\.[cm]?[jt]sx?$/, '')}`;
}

/** One test file's stand-ins for modules. */
export class Mocks {
  readonly rules: MockRules;
  interceptor: Interceptor | undefined;
  /** Set while a mock's specifier is being resolved. Requests wait for it. */
  registering: Promise<unknown> | undefined;
  readonly #locate: (specifier: string, from: string, mode: Mode) => MaybePromise<Target | undefined>;
  readonly #provided = new Map<string, (from: string) => unknown>();
  readonly #byKey = { import: new Map<string, Mock>(), require: new Map<string, Mock>() };
  readonly #all: Mock[] = [];
  #modules = new Map<Mock, ValueModule>();
  readonly #ofValue = new WeakMap<object, ValueModule>();

  constructor(
    rules: MockRules,
    locate: (specifier: string, from: string, mode: Mode) => MaybePromise<Target | undefined>,
  ) {
    this.rules = rules;
    this.#locate = locate;
  }

  get isEmpty(): boolean {
    return this.#all.length === 0;
  }

  provide(specifier: string, value: (from: string) => unknown): void {
    this.#provided.set(specifier, value);
  }

  provided(specifier: string, from: string): ValueModule | undefined {
    const value = this.#provided.get(specifier);
    return value && this.moduleOfValue(specifier, value(from), 'whole', false);
  }

  /** The same object gives the same namespace each time. */
  moduleOfValue(name: string, value: unknown, shape: Value['shape'], awaits: boolean): ValueModule {
    const isObject = Object(value) === value;
    let module = isObject ? this.#ofValue.get(value as object) : undefined;
    if (!module) {
      const kind = shape === 'whole' && isObject && 'default' in (value as object) ? 'namespace' : shape;
      module = new ValueModule(name, () =>
        kind === 'whole' ? { exports: value, shape: kind } : boxed(value, kind, awaits),
      );
      if (isObject) this.#ofValue.set(value as object, module);
    }
    return module;
  }

  add(mock: Mock): void {
    this.#all.push(mock);
    this.#change(mock, (known, key) => {
      // One that is replaced before its use was no mistake.
      const old = known.get(key);
      if (old && old !== mock) old.used = true;
      known.set(key, mock);
    });
  }

  remove(specifier: string, from: string): void {
    this.#change({ specifier, from }, (known, key) => {
      const old = known.get(key);
      if (old) old.used = true;
      known.delete(key);
    });
  }

  find(specifier: string, from: string, target: Target | undefined, mode: Mode): Mock | undefined {
    const known = this.#byKey[mode];
    const mock = target && known.get(target.id);
    if (mock) return mock;
    const named = known.get(virtualKey(specifier, from));
    return !target || named?.byName ? named : undefined;
  }

  /** Whether some request for this module is answered by a mock. */
  covers(specifier: string, from: string, target: Target | undefined): boolean {
    return (
      (this.find(specifier, from, target, 'import') ?? this.find(specifier, from, target, 'require')) !==
      undefined
    );
  }

  moduleOf(mock: Mock, id: string): ValueModule {
    let module = this.#modules.get(mock);
    if (!module) {
      module = new ValueModule(mock.name, () => {
        mock.used = true;
        return mock.make(id);
      });
      this.#modules.set(mock, module);
    }
    return module;
  }

  /** The factories that are at work now: all, or those that one file registered. */
  running(from?: string): ValueModule[] {
    return [...this.#modules].flatMap(([mock, module]) =>
      module.running && (from === undefined || mock.from === from) ? [module] : [],
    );
  }

  /** Has the factories run again. Gives the function that brings back what they gave before. */
  forgetValues(): () => void {
    const old = this.#modules;
    this.#modules = new Map();
    return () => {
      this.#modules = old;
    };
  }

  unused(): UnusedMock[] {
    return this.#all
      .filter(({ used }) => !used)
      .map(({ specifier, from, place }) => ({ specifier, from, place }));
  }

  /** Changes are applied in the order of their calls, also when a plugin resolves one of them later. */
  #change(
    { specifier, from, only, byName }: Pick<Mock, 'specifier' | 'from' | 'only' | 'byName'>,
    change: (known: Map<string, Mock>, key: string) => void,
  ): void {
    const modes = (['import', 'require'] as const).filter(
      (mode) => (only ?? mode) === mode && (mode === 'import' || this.rules.everywhere),
    );
    const apply = (targets: (Target | undefined)[]): void => {
      const keys = targets.map((target) => target?.id ?? virtualKey(specifier, from));
      if (byName) keys.push(virtualKey(specifier, from));
      for (const mode of modes) for (const key of keys) change(this.#byKey[mode], key);
    };
    const targets = modes.map((mode) => this.#locate(specifier, from, mode));
    if (!this.registering && !targets.some(isPromise)) {
      apply(targets as (Target | undefined)[]);
      return;
    }
    const registering = all([all(targets), this.registering])
      .then(([found]) => apply(found))
      .finally(() => {
        if (this.registering === registering) this.registering = undefined;
      });
    this.registering = handled(registering);
  }
}
