import { checkOptions, invalidArgument } from './errors.js';

/** The part of a Standard Schema (zod, valibot, ArkType …) that is used here. */
export interface Schema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Verdict | Promise<Verdict>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

export interface Verdict {
  readonly value?: unknown;
  readonly issues?:
    | readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { key: unknown })[] | undefined;
      }[]
    | undefined;
}

export interface ConstantOptions {
  /** Hides the value from `$describe`, printing and error messages. */
  secret?: boolean;
}

export interface AssignableOptions<T> extends ConstantOptions {
  /** Any synchronous Standard Schema. Without one, a value must be of the default's type. */
  schema?: Schema<T>;
  check?: (value: T) => boolean;
}

export type Kind = 'fixed' | 'assignable' | 'lazy' | 'computed' | 'lookup';

/** What the functions below return, as the store sees it. */
export interface Definition {
  kind: Kind;
  value?: unknown;
  get?: () => unknown;
  set?: (value: unknown) => void;
  options: AssignableOptions<unknown>;
}

/** A constant that can't be assigned. `T` is what reading it gives. */
export interface Unassignable<T, Which extends Kind = Kind> {
  readonly '~constant': { kind: Which; value?: T };
}

/** A constant that can be assigned, loaded and saved. */
export interface Assignable<T> {
  readonly '~constant': { kind: 'assignable'; value?: T; assignable: true };
}

/** A computed constant that has a setter. */
export interface Settable<T> {
  readonly '~constant': { kind: 'computed'; value?: T; assignable: true };
}

export function definitionOf(given: unknown): Definition {
  const isDefinition = typeof given === 'object' && given !== null && Object.hasOwn(given, '~constant');
  return isDefinition ? Reflect.get(given, '~constant') : { kind: 'fixed', value: given, options: {} };
}

function define(kind: Kind, parts: Pick<Definition, 'value' | 'get' | 'set'>, options: object): never {
  checkOptions(`${kind}()`, options, kind === 'assignable' ? ['schema', 'check', 'secret'] : ['secret']);
  if ('get' in parts && typeof parts.get !== 'function') {
    throw invalidArgument(`${kind}() needs a function that gives the value, as in ${kind}(() => …).`);
  }
  return { '~constant': { kind, ...parts, options } } as never;
}

/** The same as giving the bare value, with room for options. */
export function fixed<T>(value: T, options: ConstantOptions = {}): Unassignable<T, 'fixed'> {
  return define('fixed', { value }, options);
}

/** A preference with this default. Each value, wherever it comes from, is validated first. */
export function assignable<T>(value: T, options: AssignableOptions<T> = {}): Assignable<T> {
  if (options?.schema !== undefined && typeof options.schema?.['~standard']?.validate !== 'function') {
    throw invalidArgument('The option `schema` needs a Standard Schema. For a plain function, use `check`.');
  }
  if (options?.check !== undefined && typeof options.check !== 'function') {
    throw invalidArgument('The option `check` needs a function that returns true or false.');
  }
  return define('assignable', { value }, options);
}

/** Worked out on first use, once. */
export function lazy<T>(get: () => T, options: ConstantOptions = {}): Unassignable<T, 'lazy'> {
  return define('lazy', { get }, options);
}

/** Loaded on first use and cached. Callers at the same time share one load, and a failed load is not cached. */
export function lookup<T>(
  load: () => T | PromiseLike<T>,
  options: ConstantOptions = {},
): Unassignable<T, 'lookup'> {
  return define('lookup', { get: load }, options);
}

/** Your own getter, called on each read, and your own setter. */
export function computed<T>(get: () => T, set: (value: T) => void, options?: ConstantOptions): Settable<T>;
/** Your own getter, called on each read. */
export function computed<T>(get: () => T, options?: ConstantOptions): Unassignable<T, 'computed'>;
export function computed(
  get: () => unknown,
  second?: Definition['set'] | ConstantOptions,
  third = {},
): unknown {
  if (typeof second === 'function') return define('computed', { get, set: second }, third);
  return define('computed', { get }, second ?? third);
}
