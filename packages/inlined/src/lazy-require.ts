/**
 * Loads a module when it is first needed, so that start-up doesn't pay for it. It uses `require` in both
 * builds, which is synchronous and spares the start of Node's ES module loader.
 *
 * @param from The caller's `import.meta.url` or `__filename`.
 */
export function lazyRequire<Module>(from: string, specifier: string): Module {
  return process.getBuiltinModule('node:module').createRequire(from)(specifier);
}
