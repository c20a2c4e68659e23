import type { Store } from '@tapstack/contracts';
import type { Source } from './cell.js';
import type { Kind } from './definitions.js';
import type { EnvOptions } from './environment/read-environment.js';

type Method = (...args: never) => unknown;

/** Plain data is read-only at every depth. Whatever has methods keeps its type. */
export type Frozen<T> = T extends Method
  ? T
  : T extends readonly unknown[]
    ? { readonly [Index in keyof T]: Frozen<T[Index]> }
    : T extends object
      ? [Extract<T[keyof T], Method>] extends [never]
        ? { readonly [Key in keyof T]: Frozen<T[Key]> }
        : T
      : T;

type ValueOf<Given> = [Given] extends [{ '~constant': { kind: infer Which; value?: infer T } }]
  ? Which extends 'computed'
    ? T
    : Frozen<T>
  : Frozen<Given>;
type ReadAs<Given> = [Given] extends [{ '~constant': { kind: 'lookup' } }]
  ? Promise<ValueOf<Given>>
  : ValueOf<Given>;
type NamesOf<Given, Mark> = {
  [Name in keyof Given]: Given[Name] extends { '~constant': Mark } ? Name : never;
}[keyof Given];
type Change<Given> = {
  [Name in keyof Given]: [
    name: Name,
    value: ValueOf<Given[Name]>,
    previous: ValueOf<Given[Name]> | undefined,
  ];
}[keyof Given];

/** Lasts until it is restored, by hand or with `using`. */
export interface Override extends Disposable {
  restore(): void;
}

/** One line of the property sheet. */
export interface SheetRow {
  name: string;
  kind: Kind;
  /** `"[secret]"` for a secret, and `undefined` while the source is `not loaded` or `missing`. */
  value: unknown;
  source: Source;
}

export interface Methods<Given> {
  /** Whether the constant is assignable, or is computed and has a setter. */
  $canAssign(name: keyof Given): boolean;
  /** Tells of each change of a value, whatever made it. Gives the function that stops listening. */
  $onChange(listener: (...change: Change<Given>) => void): () => void;
  $onChange(listener: (name: keyof Given, value: Change<Given>[1]) => void): () => void;
  /** Gives any constants other values for a while, for a test. They are never saved. */
  $override(values: { [Name in keyof Given]?: ValueOf<Given[Name]> }): Override;
  /** Works a lookup or a lazy constant out again. If that fails, the old value stays. */
  $rebuild<Name extends NamesOf<Given, { kind: 'lookup' | 'lazy' }>>(name: Name): ReadAs<Given[Name]>;
  /** Drops the assigned and the stored value of one constant, or of all. The next `$save` removes them too. */
  $reset(name?: NamesOf<Given, { kind: 'assignable' }>): void;
  /** Takes the assignable constants from a saved document. If it fails, nothing is applied. */
  $load(store: Store): Promise<void>;
  /** Merges what this object has assigned or reset into what the store holds now. */
  $save(store: Store): Promise<void>;
  /** Takes the assignable constants from variables: `pageSize` from `PAGE_SIZE`, after the prefix. */
  $loadEnv(options?: EnvOptions): void;
  /** Throws one error that names every `required` constant without a value. Call it after loading, at start-up. */
  $checkRequired(): void;
  /** The property sheet. It starts no lazy constant or lookup. */
  $describe(): SheetRow[];
}

/** What `defineConstants` gives. */
export type Constants<Given> = {
  -readonly [Name in NamesOf<Given, { assignable: true }>]: ReadAs<Given[Name]>;
} & {
  readonly [Name in Exclude<keyof Given, NamesOf<Given, { assignable: true }>>]: ReadAs<Given[Name]>;
} & Methods<Given>;
