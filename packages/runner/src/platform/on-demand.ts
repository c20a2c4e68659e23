/**
 * Loads one of the entries that tsup.config.ts builds apart, so that a process reads only what it uses.
 * By `require` in both builds: it is synchronous, and spares the start of Node's ES module loader.
 */
export function loadPart<Part>(name: string): Part {
  return process.getBuiltinModule('node:module').createRequire(__filename)(`./${name}.cjs`);
}

/** The host needs the loader only for a config file, a reporter or the stack of a stopped test. */
export function loaderPackage(): typeof import('@tapstack/loader/internal') {
  return process.getBuiltinModule('node:module').createRequire(__filename)('@tapstack/loader/internal');
}
