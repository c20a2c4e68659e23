import { inspect, types } from '../builtins.js';
import { type ClassInfo, classInfoOf, className, classOf } from './class-info.js';
import { type DomNode, htmlOf } from './html.js';
import { IDENTITY, isMatcher, type Key, type Keyed } from './marks.js';
import { readPrivateState } from './private-state.js';
import { isBareArray, ownKeys, ownSymbols, read } from './read.js';

export type Body =
  | { kind: 'record' }
  /** Equal only to itself. With a `label` it prints as just that. */
  | { kind: 'opaque'; label?: string; compiled?: boolean }
  /** A DOM node. The text is all its content, on as many lines as it needs. */
  | { kind: 'markup'; html: string; node: DomNode }
  | { kind: 'atom'; value: unknown; text?(value: never): string }
  | { kind: 'bytes'; bytes: Buffer; elements?: ArrayLike<number | bigint> }
  | { kind: 'list'; items: readonly unknown[] }
  | { kind: 'set'; members: Set<unknown> }
  | { kind: 'map'; entries: Map<unknown, unknown> };

/** An object's state in one normal form. Equality, diffs and snapshots all read this, so they can't disagree. */
export interface View {
  type: unknown;
  name: string;
  body: Body;
  /** State that the own keys don't show. */
  hidden: Map<string, unknown>;
  own: Map<Key, unknown>;
}

const { propertyIsEnumerable: isEnumerable, toString: objectToString } = Object.prototype;
const { getTime, toISOString } = Date.prototype;
const { values: setValues } = Set.prototype;
const { entries: mapEntries } = Map.prototype;
const RealDate = Date;
const record: Body = { kind: 'record' };

function namedKeys(list: ArrayLike<unknown>, isBare: boolean): Key[] {
  return isBare ? ownSymbols(list) : ownKeys(list).slice(list.length);
}

function readArray(array: unknown[], view: View): Key[] {
  let isBare = false;
  try {
    isBare = isBareArray(array);
  } catch {
    // The getter that threw is met again, and named, when the keys are read one by one.
  }
  const isDense = isBare || Object.keys(array)[array.length - 1] === String(array.length - 1);
  if (!isDense && array.length > 0) {
    view.hidden.set('length', array.length);
    return ownKeys(array);
  }
  view.body = {
    kind: 'list',
    items: isBare ? array : Array.from(array.keys(), (at) => read(array, `${at}`)),
  };
  return namedKeys(array, isBare);
}

function readBytes(value: ArrayBufferView, view: View): Key[] {
  const bytes = value.byteLength
    ? Buffer.from(value.buffer, value.byteOffset, value.byteLength)
    : Buffer.of();
  if (!types.isTypedArray(value)) {
    view.body = { kind: 'bytes', bytes };
    return ownKeys(value);
  }
  view.body = { kind: 'bytes', bytes, elements: value instanceof Buffer ? undefined : value };
  // Only `inspect` can tell that there are named keys without listing every index.
  const options = { maxArrayLength: 0, depth: 0, customInspect: false, showHidden: false, colors: false };
  return namedKeys(value, value.length > 64 && /more items\s*\]$/.test(inspect(value, options)));
}

function readError(error: Keyed, { hidden, name }: View): void {
  for (const key of ['name', 'message', 'cause', 'errors', 'error', 'suppressed']) {
    if (isEnumerable.call(error, key)) continue;
    const value = read(error, key);
    const counts =
      key === 'name' ? value !== name : value !== undefined || (key === 'cause' && Object.hasOwn(error, key));
    if (counts) hidden.set(key, value);
  }
}

function unboxed(value: object): unknown {
  if (types.isNumberObject(value)) return Number.prototype.valueOf.call(value);
  if (types.isStringObject(value)) return String.prototype.valueOf.call(value);
  if (types.isBooleanObject(value)) return Boolean.prototype.valueOf.call(value);
  return types.isSymbolObject(value)
    ? Symbol.prototype.valueOf.call(value)
    : BigInt.prototype.valueOf.call(value);
}

function dateText(time: number): string {
  return Number.isNaN(time) ? 'invalid' : toISOString.call(new RealDate(time));
}

function builtInBody(value: object, { hidden }: View): Body | undefined {
  if (types.isDate(value)) return { kind: 'atom', value: getTime.call(value), text: dateText };
  if (types.isMap(value)) return { kind: 'map', entries: new Map(mapEntries.call(value)) };
  if (types.isSet(value)) return { kind: 'set', members: new Set(setValues.call(value)) };
  if (types.isRegExp(value)) {
    if (value.lastIndex !== 0) hidden.set('lastIndex', value.lastIndex);
    return { kind: 'atom', value: `/${value.source}/${value.flags}`, text: String };
  }
  if (types.isAnyArrayBuffer(value)) {
    return { kind: 'bytes', bytes: value.byteLength ? Buffer.from(value) : Buffer.of() };
  }
  return types.isBoxedPrimitive(value) ? { kind: 'atom', value: unboxed(value) } : undefined;
}

/** Fills in the body and the hidden state that the kind of object has, and gives the own keys that count. */
function readKind(value: Keyed, { native, platform, isDomNode }: ClassInfo, view: View): Key[] {
  if (isDomNode) {
    const node = value as unknown as DomNode;
    view.body = { kind: 'markup', html: htmlOf(node), node };
    // Frameworks such as React store their own data in keys of nodes.
    return [];
  }
  if (Array.isArray(value)) return readArray(value, view);
  if (ArrayBuffer.isView(value)) return readBytes(value, view);
  if (platform) {
    const state = platform(value as never);
    if (typeof state === 'string') view.body = { kind: 'atom', value: state };
    else if (Array.isArray(state)) view.body = { kind: 'list', items: state };
    else if (state) view.hidden = new Map(Object.entries(state));
    else view.body = { kind: 'opaque' };
    // Symbols hold the internals of these classes, and the keys of a collection repeat its items.
    const hasFields =
      view.body === record || (view.body.kind === 'atom' && !('item' in value || 'reload' in value));
    return hasFields ? Object.keys(value) : [];
  }
  const tag = objectToString.call(value).slice(8, -1);
  if (types.isExternal(value)) view.body = { kind: 'opaque' };
  else if (native?.endsWith('Error') || tag === 'Error') readError(value, view);
  else if (native || tag !== 'Object') {
    view.body = builtInBody(value, view) ?? (native ? { kind: 'opaque' } : record);
    if (!native && tag !== view.name) view.hidden.set('[tag]', tag);
  }
  if (types.isStringObject(value)) return namedKeys(value, false);
  // Node stores its async ids in symbols on promises.
  return view.body.kind === 'opaque' ? [] : ownKeys(value);
}

/** `Object.create(defaults)` shows the defaults as if they were its own. */
function holdsData(prototype: Keyed | null): boolean {
  if (prototype === null || Object.hasOwn(prototype, 'constructor')) return false;
  return Object.values(Object.getOwnPropertyDescriptors(prototype)).some(
    (property) => property.enumerable && 'value' in property && typeof property.value !== 'function',
  );
}

function labelOf(value: Keyed): string | undefined {
  const identity = value[IDENTITY];
  if (typeof identity === 'string' && identity) return identity;
  if (identity) return `[${className(classOf(value))}]`;
  return isMatcher(value) ? value.describe() : undefined;
}

/** Reads an object's state, hidden state included. */
export function viewOf(value: Keyed): View {
  const label = labelOf(value);
  const view: View = { type: undefined, name: '', body: record, hidden: new Map(), own: new Map() };
  if (label !== undefined) return { ...view, name: label, body: { kind: 'opaque', label } };

  const prototype = Object.getPrototypeOf(value);
  const info = classInfoOf(prototype);
  view.type = classOf(value);
  view.name = className(view.type);
  for (const key of readKind(value, info, view)) view.own.set(key, read(value, key));
  if (holdsData(prototype)) view.hidden.set('[prototype]', prototype);
  // By name, because each window of jsdom has classes of its own.
  if (info.isDomNode || (info.platform && view.body.kind === 'list')) view.type = view.name;
  if (info.unreachable) view.body = { kind: 'opaque', compiled: info.unreachable === 'compiled' };
  else if (info.instanceMaps) {
    const looksEmpty = view.body === record && view.own.size + view.hidden.size === 0 && !info.platform;
    if (!readPrivateState(value, info, view.hidden, looksEmpty)) view.body = { kind: 'opaque' };
  }
  return view;
}
