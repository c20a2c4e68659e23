// What a project's files say about how it is built.

import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isRecord } from '@tapstack/inlined/is-record';
import type { Resolver } from '../resolve/resolver.js';
import type { Tsconfig } from '../resolve/tsconfig.js';

const BUNDLERS = ['vite', 'webpack', 'rollup', 'rolldown', 'esbuild', 'parcel', 'tsup', 'tsdown', 'next'];

/** Does the package that holds the folder, or a workspace around it, depend on one of these? */
export function packageUses(start: string, names: string[], { folders }: Resolver): boolean {
  for (let scope = folders.scope(start); scope; ) {
    const { dependencies, devDependencies, peerDependencies } = scope.fields;
    const lists = [dependencies, devDependencies, peerDependencies].filter(isRecord);
    if (lists.some((list) => names.some((name) => name in list))) return true;
    const parent = dirname(scope.folder);
    scope = parent === scope.folder ? undefined : folders.scope(parent);
  }
  return false;
}

const versions = new WeakMap<Tsconfig, string | undefined>();

/** The version of the project's own TypeScript. The copy that came with tapstack says nothing about the project. */
export function compilerVersion(config: Tsconfig, resolver: Resolver): string | undefined {
  if (!versions.has(config)) versions.set(config, findVersion(config, resolver));
  return versions.get(config);
}

function findVersion({ folder }: Tsconfig, resolver: Resolver): string | undefined {
  const { folders } = resolver;
  const home = folders.installed('typescript', folder);
  if (home === undefined) return undefined;
  const isOurs = home === folders.installed('typescript', dirname(fileURLToPath(import.meta.url)));
  if (isOurs && !packageUses(folder, ['typescript'], resolver)) return undefined;
  const version = folders.manifestIn(home)?.fields.version;
  return typeof version === 'string' ? version : undefined;
}

/** The values that a version of TypeScript takes for the options that are left out. */
export function defaultsOf(
  version: string | undefined,
  options: Record<string, unknown>,
): Record<string, unknown> {
  if (version === undefined) {
    // Metadata for classes that import each other works only as CommonJS.
    const module = options.emitDecoratorMetadata ? 'commonjs' : undefined;
    return { module, esModuleInterop: true, alwaysStrict: true };
  }
  const module = /^es[35]$/i.test(String(options.target)) ? 'commonjs' : 'esnext';
  return Number.parseInt(version, 10) >= 6
    ? { module, strict: true, esModuleInterop: true, alwaysStrict: true }
    : { module: options.target === undefined ? 'commonjs' : module, target: 'es5' };
}

/** Would `tsc` write JavaScript for this file? */
export function isBuiltBy({ options, covers }: Tsconfig, file: string): boolean {
  return !options.noEmit && !options.emitDeclarationOnly && covers(file);
}

/** Do the project's settings say that Node will run the file, or what `tsc` makes of it, without a bundler? */
export function runsUnbundled(file: string, config: Tsconfig | undefined, resolver: Resolver): boolean {
  const hasBundler = (): boolean => packageUses(dirname(file), BUNDLERS, resolver);
  const { module, moduleResolution, outDir } = config?.options ?? {};
  if (String(module).startsWith('node') && config?.covers(file)) return true;
  if (moduleResolution === 'bundler') return false;
  if (/\.m?js$/.test(file)) return resolver.isModule(file) && !hasBundler();
  return config !== undefined && outDir !== undefined && isBuiltBy(config, file) && !hasBundler();
}
