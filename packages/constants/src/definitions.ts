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

/** The options of every kind of constant. */
export interface ConstantOptions {
  /** Hides the value from `$describe`, printing and error messages. */
  secret?: boolean;
}

/** The options of `assignable`. */
export interface AssignableOptions<T> extends ConstantOptions {
  /** Any synchronous Standard Schema. Without one, a value must be of the default's type. */
  schema?: Schema<T>;
  /** Refuses a value by returning false. It runs after the schema. */
  check?: (value: T) => boolean;
}

/** The options of `required`. */
export type RequiredOptions<T> = Omit<AssignableOptions<T>, 'schema'>;

/** The types that `required` takes in place of a schema. */
type Primitive = StringConstructor | NumberConstructor | BooleanConstructor | BigIntConstructor;

/** For each such type, a value that stands where a default would, to say what other values must be like. */
const EXAMPLES = new Map<unknown, () => unknown>([
  ['String', () => ''],
  ['Number', () => 0],
  ['Boolean', () => false],
  ['BigInt', () => 0n],
  ['Date', () => new Date(0)],
]);

export type Kind = 'fixed' | 'assignable' | 'lazy' | 'computed' | 'lookup';

/** What the functions below return, as the store sees it. */
export interface Definition {
  kind: Kind;
  /** The default. For a required constant it is only an example of the type, or absent if there is a schema. */
  value?: unknown;
  isRequired?: true;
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

const isSchema = (value: unknown): value is Schema =>
  typeof (value as Partial<Schema> | undefined)?.['~standard']?.validate === 'function';

function checkValidators({ schema, check }: AssignableOptions<unknown>): void {
  if (schema !== undefined && !isSchema(schema)) {
    throw invalidArgument('The option `schema` needs a Standard Schema. For a plain function, use `check`.');
  }
  if (check !== undefined && typeof check !== 'function') {
    throw invalidArgument('The option `check` needs a function that returns true or false.');
  }
}

function define(kind: Kind, parts: Omit<Definition, 'kind' | 'options'>, options: object): never {
  checkOptions(`${kind}()`, options, kind === 'assignable' ? ['schema', 'check', 'secret'] : ['secret']);
  checkValidators(options);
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
  return define('assignable', { value }, options);
}

/**
 * A setting without a default. It is assigned, loaded and saved like `assignable`, and reading it throws until it
 * has a value. `type` is `String`, `Number`, `Boolean`, `BigInt`, `Date` or a Standard Schema.
 */
export function required<T>(type: Schema<T>, options?: RequiredOptions<T>): Assignable<T>;
export function required(type: DateConstructor, options?: RequiredOptions<Date>): Assignable<Date>;
export function required<Type extends Primitive>(
  type: Type,
  options?: RequiredOptions<ReturnType<Type>>,
): Assignable<ReturnType<Type>>;
export function required(type: unknown, options: object = {}): unknown {
  checkOptions('required()', options, ['check', 'secret']);
  if (isSchema(type)) return define('assignable', { isRequired: true }, { ...options, schema: type });
  // By name, because a fake clock replaces `Date`, and another realm has types of its own.
  const name = type === Date ? 'Date' : typeof type === 'function' && type.name;
  const example = EXAMPLES.get(name);
  if (!example) {
    throw invalidArgument(
      'required() needs String, Number, Boolean, BigInt, Date or a Standard Schema, as in required(String).',
    );
  }
  return define('assignable', { isRequired: true, value: example() }, options);
}

/** Whether only its schema knows what type a constant has. */
export function hasUnknownType({ isRequired, value }: Definition): boolean {
  return isRequired === true && value === undefined;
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
