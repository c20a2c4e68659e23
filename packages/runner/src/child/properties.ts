export type Key = string | symbol;
export type Properties = Map<Key, PropertyDescriptor>;

const { ownKeys, getOwnPropertyDescriptor, defineProperty, deleteProperty } = Reflect;
const { is } = Object;

export function propertiesOf(holder: object): Properties {
  const properties: Properties = new Map();
  for (const key of ownKeys(holder)) properties.set(key, getOwnPropertyDescriptor(holder, key) ?? {});
  return properties;
}

/** The keys that were added, removed or given another value. No getter is run. */
export function changedKeys(holder: object, before: Properties): Key[] {
  const changed: Key[] = [];
  let kept = 0;
  for (const key of ownKeys(holder)) {
    const was = before.get(key);
    const now = was && getOwnPropertyDescriptor(holder, key);
    if (was) kept++;
    if (!was || !now || !is(was.value, now.value) || was.get !== now.get) changed.push(key);
  }
  if (kept < before.size)
    for (const key of before.keys()) if (!getOwnPropertyDescriptor(holder, key)) changed.push(key);
  return changed;
}

/** Makes the key's present state the one to go back to. */
export function adopt(holder: object, baseline: Properties, key: Key): void {
  const descriptor = getOwnPropertyDescriptor(holder, key);
  if (descriptor) baseline.set(key, descriptor);
  else baseline.delete(key);
}

/** Gives whether it could be done. */
export function putBack(holder: object, baseline: Properties, key: Key): boolean {
  const was = baseline.get(key);
  return was ? defineProperty(holder, key, was) : deleteProperty(holder, key);
}
