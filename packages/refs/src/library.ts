import { isThenable } from '@tapstack/inlined/is-thenable';
import { suggestion } from '@tapstack/inlined/nearest';
import { type Deletion, remove } from './deleteref.js';
import { combinedError, invalid, RefError } from './errors.js';
import { construct, type Ref } from './newref.js';
import { callerOf } from './place.js';
import { isObject } from './tombstone.js';

type AnyClass = new (...args: never) => object;
type Classes = Record<string, AnyClass>;
type ArgumentsOf<Class> = Class extends new (...args: infer Args) => object ? Args : never;
type InstanceOf<Class> = Class extends new (...args: never) => infer Instance ? Instance : never;
/** A stand-in can't share a class's private members, so only the public ones are asked of it. */
type Public<T> = { [Key in keyof T]: T[Key] };
type Used<Instance, Result> = Deletion<Instance> extends undefined ? Result : Promise<Awaited<Result>>;

/** Lasts until it is restored, by hand or with `using`. */
export interface Substitution extends Disposable {
  restore(): void;
}

/** Classes by name. */
export interface Library<Named> {
  /** Its own names, then those of its base. */
  readonly names: (keyof Named & string)[];
  /** The class that the name stands for now. */
  classOf<Name extends keyof Named>(name: Name): Named[Name];
  newref<Name extends keyof Named>(
    name: Name,
    ...args: ArgumentsOf<Named[Name]>
  ): Ref<InstanceOf<Named[Name]>>;
  /** Makes a reference from `args`, hands it to `work`, and deletes it when that has returned, settled or thrown. */
  use<Name extends keyof Named, Result>(
    name: Name,
    work: (ref: InstanceOf<Named[Name]>) => Result,
    ...args: ArgumentsOf<Named[Name]>
  ): Used<InstanceOf<Named[Name]>, Result>;
  /** Makes the name stand for another class, here and in the libraries that fall back to this one. */
  substitute<Name extends keyof Named>(
    name: Name,
    Class: new (...args: ArgumentsOf<Named[Name]>) => Public<InstanceOf<Named[Name]>>,
  ): Substitution;
}

function useOnce(name: string, ref: object, work: (ref: object) => unknown, place: string): unknown {
  const close = (): Promise<void> | undefined => remove(ref, place, Symbol.dispose);
  const succeed = (value: unknown): unknown => close()?.then(() => value) ?? value;
  const fail = (error: unknown): Promise<never> => {
    const failTwice = (second: unknown): never => {
      throw combinedError('REF_DISPOSE_FAILED', `use("${name}") failed, and so did closing.`, [
        { who: 'the work', error },
        { who: 'the disposer', error: second },
      ]);
    };
    let closing: Promise<void> | undefined;
    try {
      closing = close();
    } catch (second) {
      failTwice(second);
    }
    if (!closing) throw error;
    return closing.then(() => Promise.reject(error), failTwice);
  };

  let result: unknown;
  try {
    result = work(ref);
  } catch (error) {
    return fail(error);
  }
  return isThenable(result) ? Promise.resolve(result).then(succeed, fail) : succeed(result);
}

function checkClass(name: string, Class: unknown): void {
  if (typeof Class !== 'function') throw invalid(`The name "${name}" needs a class`, Class);
}

/** A library of these classes. Names that it lacks are looked up in `base`. */
export function createLibrary<Own extends Classes, Base = Record<never, never>>(
  classes: Own,
  base?: Library<Base>,
): Library<Own & Omit<Base, keyof Own>>;
export function createLibrary(classes: Classes, base?: Library<Classes>): Library<Classes> {
  if (!isObject(classes)) throw invalid('createLibrary() needs classes by name, as in { Mailer }', classes);
  if (base !== undefined && typeof base?.classOf !== 'function')
    throw invalid('The base must be a library', base);
  const own = new Map(Object.entries(classes));
  for (const [name, Class] of own) checkClass(name, Class);
  const names = [...new Set([...own.keys(), ...(base?.names ?? [])])];
  let substitutes: { name: string; Class: AnyClass }[] = [];

  function classOf(name: string): AnyClass {
    const Class = substitutes.findLast((one) => one.name === name)?.Class ?? own.get(name);
    if (Class) return Class;
    if (base && names.includes(name)) return base.classOf(name);
    throw new RefError(
      'REF_UNKNOWN_CLASS',
      `The library has no class "${String(name)}". ${suggestion(String(name), names)}`,
    );
  }

  function newref(name: string, ...args: unknown[]): Ref<object> {
    return construct(classOf(name), args, newref);
  }

  function use(name: string, work: (ref: object) => unknown, ...args: unknown[]): unknown {
    if (typeof work !== 'function') throw invalid(`use("${name}") needs a function to run`, work);
    return useOnce(name, construct(classOf(name), args, use), work, callerOf(use));
  }

  function substitute(name: string, Class: AnyClass): Substitution {
    classOf(name);
    checkClass(name, Class);
    const added = { name, Class };
    substitutes.push(added);
    const restore = (): void => {
      substitutes = substitutes.filter((one) => one !== added);
    };
    return { restore, [Symbol.dispose]: restore };
  }

  return { names, classOf, newref, use, substitute } as Library<Classes>;
}
