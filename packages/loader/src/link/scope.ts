import nodeModule from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Mode } from '../resolve/resolver.js';
import { nodeRequire } from './dependency.js';

/** What a module's `require` and `import.meta` ask of its graph. */
export interface Importer {
  require(specifier: string, from: string): unknown;
  resolve(specifier: string, from: string, mode: Mode): string;
  /** `require.cache` shows these too, and deleting one there gets a fresh copy. */
  readonly modules: Map<string, { required(): unknown }>;
}

function cacheOf({ modules }: Importer): object {
  const entry = (key: string | symbol): unknown => {
    const module = modules.get(key as string);
    if (!module) return nodeRequire.cache[key as string];
    return { id: key, filename: key, exports: module.required(), loaded: true, children: [] };
  };
  return new Proxy(nodeRequire.cache, {
    get: (_cache, key) => entry(key),
    has: (cache, key) => modules.has(key as string) || key in cache,
    ownKeys: (cache) => [...new Set([...modules.keys(), ...Reflect.ownKeys(cache)])],
    getOwnPropertyDescriptor: (_cache, key) => {
      const value = entry(key);
      return value ? { value, enumerable: true, configurable: true, writable: true } : undefined;
    },
    deleteProperty: (cache, key) => modules.delete(key as string) || delete cache[key as string],
  });
}

export function requireFor(importer: Importer, file: string): NodeJS.Require {
  const require = (specifier: string): unknown => importer.require(specifier, file);
  const resolve = (specifier: string, options?: { paths?: string[] }): string => {
    if (options?.paths) return nodeModule.createRequire(file).resolve(specifier, options);
    return nodeModule.isBuiltin(specifier) ? specifier : importer.resolve(specifier, file, 'require');
  };
  resolve.paths = (specifier: string) => nodeModule.createRequire(file).resolve.paths(specifier);
  require.resolve = resolve;
  require.main = nodeRequire.main;
  require.extensions = nodeRequire.extensions;
  require.cache = cacheOf(importer);
  return require as NodeJS.Require;
}

/** `node:module`, but with a `createRequire` that gives the test file's own copies, and takes TypeScript. */
export function moduleBuiltinFor(importer: Importer): object {
  const createRequire = (from: string | URL): NodeJS.Require => {
    const path = typeof from === 'string' && isAbsolute(from) ? from : fileURLToPath(from);
    return requireFor(importer, /[\\/]$/.test(path) ? join(path, 'index.js') : path);
  };
  return new Proxy(nodeModule, {
    get: (target, key) => (key === 'createRequire' ? createRequire : Reflect.get(target, key)),
  });
}

export function importMetaFor(importer: Importer, file: string, query: string): object {
  const url = pathToFileURL(file).href + query;
  const resolve = (specifier: string): string => {
    try {
      const target = importer.resolve(specifier, file, 'import');
      return isAbsolute(target) ? pathToFileURL(target).href : target;
    } catch (error) {
      // Node gives the URL of a path whether or not a file is there.
      if (/^(?:\.{0,2}\/|file:)/.test(specifier)) return new URL(specifier, url).href;
      throw error;
    }
  };
  return Object.assign(Object.create(null), {
    dirname: dirname(file),
    filename: file,
    main: false,
    resolve,
    url,
  });
}
