import { lazyRequire } from '@tapstack/inlined/lazy-require';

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

export function load<Name extends keyof Parts>(name: Name): Parts[Name] {
  return lazyRequire(import.meta.url, `./parts/${name}.cjs`);
}
