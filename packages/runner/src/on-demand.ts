/**
 * Loads one of the entries that tsup.config.ts builds apart, so that a process reads only what it uses.
 * By `require` in both builds: it is synchronous, and spares the start of Node's ES module loader.
 */
export function loadPart<Part>(name: string): Part {
  return process.getBuiltinModule('node:module').createRequire(__filename)(`./${name}.cjs`);
}
