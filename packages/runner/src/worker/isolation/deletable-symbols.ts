/**
 * Libraries such as reflect-metadata and graceful-fs keep their state on a built-in, under a symbol that can't be
 * deleted. That would cost a new process for each file, so such a property is made configurable as it is added.
 */
export function keepSymbolsDeletable(isBuiltIn: (holder: object) => boolean): void {
  const { defineProperty: define, hasOwn } = Object;
  const replacement = {
    defineProperty(holder: object, key: PropertyKey, descriptor: PropertyDescriptor): object {
      const isNew = typeof key === 'symbol' && isBuiltIn(holder) && !hasOwn(holder, key);
      return define(holder, key, isNew && descriptor ? { ...descriptor, configurable: true } : descriptor);
    },
  };
  Object.assign(Object, replacement);
}
