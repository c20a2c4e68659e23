import type { Keyed } from './marks.js';
import { isNodePrototype, platformReader, type Reader } from './platform.js';
import { type InstanceMaps, instanceMapsOf, passesThis } from './weak-state.js';

/** What a prototype chain says about all of its instances. Working it out reads source code, so it is cached. */
export interface ClassInfo {
  /** The nearest built-in class other than Object and Array. */
  native?: string;
  platform?: Reader;
  isDomNode?: boolean;
  /** A class of the user's may declare `#private` fields. */
  hasPrivate?: boolean;
  /** The maps in which the user's classes keep state. Absent if the chain has no such class. */
  instanceMaps?: InstanceMaps;
  /** Why some state can't be read: a compiler has replaced `#private` fields, or a weak map is out of reach. */
  unreachable?: 'compiled' | 'elsewhere';
  /** A class passes `this` to other code, which may keep state for it. */
  passesThis?: boolean;
}

const cache = new WeakMap<object, ClassInfo>();
const nativeNames = new WeakMap<object, string>();
const { toString: sourceOf } = Function.prototype;

// A false match, in a comment for example, costs only time.
const privateName = /(?<!['"`&])#[a-zA-Z_$\\\u0080-\uffff]/;
const compiledPrivate =
  /__privateAdd|_classPrivateFieldInit|_class_private_field_init|__classPrivateField[GS]et/;

/** The name of a built-in class, which is the same in every realm, or '' for any other. */
export function nativeName(type: object): string {
  let name = nativeNames.get(type);
  if (name === undefined) {
    name = /^function (\w+)\(\) \{ \[native code\] \}$/.exec(sourceOf.call(type))?.[1] ?? '';
    nativeNames.set(type, name);
  }
  return name;
}

function ownValue(object: object, key: string | symbol): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

/** Some built-in kinds have neither a class nor a tag, such as what `Intl.Segmenter` gives. */
function hasOnlyNativeMethods(prototype: object): boolean {
  const members = Object.values(Object.getOwnPropertyDescriptors(prototype));
  return (
    members.length > 0 &&
    members.every(
      ({ value, enumerable }) => !enumerable && typeof value === 'function' && nativeName(value) !== '',
    )
  );
}

function trace(prototype: object): ClassInfo {
  const inherited = classInfoOf(Object.getPrototypeOf(prototype));
  if (inherited.isDomNode) return inherited;
  const type = ownValue(prototype, 'constructor');
  const name = typeof type === 'function' ? type.name : undefined;
  if (isNodePrototype(prototype, name)) return { isDomNode: true };
  const platform = platformReader(prototype, type);
  if (platform) return { platform };
  if (typeof type !== 'function') return hasOnlyNativeMethods(prototype) ? { native: 'object' } : inherited;
  const native = nativeName(type);
  // Iterator is a base for the user's own classes; the built-in iterators are known by their tags.
  if (native) return ['Object', 'Array', 'Iterator'].includes(native) ? inherited : { native };
  // What these classes of the platform keep in private differs from one release to the next.
  if (name === 'DOMException' || (inherited.platform && /KeyObject$|Window$/.test(name ?? '')))
    return inherited;
  const source = sourceOf.call(type);
  const isCompiled = compiledPrivate.test(source);
  const instanceMaps = isCompiled ? [] : instanceMapsOf(type, source);
  return {
    ...inherited,
    hasPrivate: inherited.hasPrivate || privateName.test(source),
    instanceMaps: [...(inherited.instanceMaps ?? []), ...(instanceMaps ?? [])],
    unreachable: inherited.unreachable ?? (isCompiled ? 'compiled' : instanceMaps ? undefined : 'elsewhere'),
    passesThis: inherited.passesThis || passesThis(source),
  };
}

export function classInfoOf(prototype: object | null): ClassInfo {
  if (prototype === null) return {};
  let info = cache.get(prototype);
  if (!info) {
    info = trace(prototype);
    cache.set(prototype, info);
  }
  return info;
}

/** What two objects must share to be of one class: a built-in's name, a constructor, or a bare prototype. */
export function classOf(value: Keyed): unknown {
  const prototype = Object.getPrototypeOf(value);
  // A fake Date names the real one in a hidden `constructor` of its own; an enumerable one is only data.
  const own = Object.getOwnPropertyDescriptor(value, 'constructor');
  const isFake =
    own && !own.enumerable && typeof own.value === 'function' && nativeName(own.value) === 'Date';
  const maker = isFake ? own.value : prototype?.constructor;
  return typeof maker === 'function' ? nativeName(maker) || maker : prototype;
}

export function className(type: unknown): string {
  if (typeof type === 'string') return type;
  if (typeof type !== 'function') return type === null ? '[null prototype]' : '[bare prototype]';
  const name = ownValue(type, 'name');
  return typeof name === 'string' && name ? name : '[anonymous class]';
}

/** An object literal of any realm, or an object without a prototype. */
export function isPlain(value: Keyed): boolean {
  const type = classOf(value);
  return (type === 'Object' || type === null) && Object.prototype.toString.call(value) === '[object Object]';
}

/** `instanceof` that also knows the built-in classes of other realms. */
export function isInstance(value: unknown, type: abstract new (...args: never[]) => unknown): boolean {
  if (value instanceof type) return true;
  const name = nativeName(type);
  if (!name || Object(value) !== value) return false;
  for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
    const maker = ownValue(at, 'constructor');
    if (typeof maker === 'function' && nativeName(maker) === name) return true;
  }
  return false;
}
