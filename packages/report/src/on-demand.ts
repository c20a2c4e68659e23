/** The parts that a passing run at a terminal never needs. Each is built into a file of its own. */
interface Parts {
  github: typeof import('./formats/github.js');
  html: typeof import('./formats/html.js');
  json: typeof import('./formats/json.js');
  junit: typeof import('./formats/junit.js');
  merge: typeof import('./merge/merge.js');
  tap: typeof import('./formats/tap.js');
  'tap-files': typeof import('./formats/tap-files.js');
}

/** By `require` in both builds: it is synchronous, and spares the start of Node's ES module loader. */
export function load<Name extends keyof Parts>(name: Name): Parts[Name] {
  const { createRequire } = process.getBuiltinModule('node:module');
  return createRequire(import.meta.url)(`./parts/${name}.cjs`);
}
