import { createRequire } from 'node:module';
import { withRealFs } from './disk.js';

interface Libraries {
  'oxc-transform': typeof import('oxc-transform');
  'oxc-parser': typeof import('oxc-parser');
  'oxc-resolver': typeof import('oxc-resolver');
  'magic-string': typeof import('magic-string');
  'jsonc-parser': typeof import('jsonc-parser');
  'cjs-module-lexer': typeof import('cjs-module-lexer');
  typescript: typeof import('typescript');
  picomatch: typeof import('picomatch');
}

const requireOwn = createRequire(import.meta.url);
const loaded: Partial<Libraries> = {};

/** Some of them make a `TextDecoder` as they load, and Jest's pages have none. */
function withDecoder<Result>(load: () => Result): Result {
  if ('TextDecoder' in globalThis) return load();
  Reflect.set(globalThis, 'TextDecoder', TextDecoder);
  try {
    return load();
  } finally {
    Reflect.deleteProperty(globalThis, 'TextDecoder');
  }
}

/** One of the runner's dependencies, loaded on first use: a warm run needs none of them. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  loaded[name] ??= withRealFs(() => withDecoder(() => requireOwn(name)));
  return loaded[name] as Libraries[Name];
}

/** One of the project's own tools, by its absolute path. */
export function loadPackage(path: string): unknown {
  return withRealFs(() => requireOwn(path));
}

/** Transformed code imports these, and the project need not have them installed. */
export const HELPERS = '@oxc-project/runtime/';

export function resolveHelper(specifier: string): string {
  return withRealFs(() => requireOwn.resolve(specifier));
}
