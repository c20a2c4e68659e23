import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findPackage } from '@tapstack/dialect/install';
import { isRecord } from '@tapstack/inlined/is-record';
import { decodeText } from '@tapstack/inlined/text';
import { createLoader, type Registry } from '@tapstack/loader/internal';
import { VitestProjectError } from '../project/errors.js';
import { importNatively } from '../project/import-natively.js';
import { configModule } from './config-module.js';
import type { ViteConfig } from './types.js';

/** Evaluates config files, and notes what they depend on. */
export class ConfigFiles {
  readonly files = new Set<string>();
  readonly folders = new Set<string>();

  constructor(
    private readonly root: string,
    private readonly cacheDir: string,
    private readonly major: number,
  ) {}

  /** The default export of a file. It runs anew each time, so that no two projects share a plugin. */
  async exportOf(file: string): Promise<unknown> {
    this.files.add(file);
    if (file.endsWith('.json')) return JSON.parse(decodeText(readFileSync(file)));
    const registry = this.#openRegistry(dirname(file));
    const exports = await registry.load(file);
    const { modules, dependencies, missing, configs } = registry.inputs();
    for (const path of [...modules, ...dependencies, ...missing, ...configs]) this.files.add(path);
    return exports.default;
  }

  async load(file: string, mode: string): Promise<ViteConfig> {
    return settle(await this.exportOf(file), mode, file);
  }

  #openRegistry(folder: string): Registry {
    const { root, cacheDir } = this;
    const loader = createLoader({
      root,
      cacheDir,
      shared: [],
      semantics: 'vite',
      resolve: { tsconfigPaths: false },
    });
    loader.mapStackTraces();
    const registry = loader.openRegistry();
    const helpers = configModule(this.major);
    registry.provide('vitest/config', () => helpers);
    if (!findPackage('vite', [folder])) registry.provide('vite', () => helpers);
    // Node loads plugins, since they are large and have to share one Vite with us.
    registry.intercept((specifier, from, mode) => {
      if (mode !== 'import' || specifier === 'vitest/config') return undefined;
      const path = registry.resolve(specifier, from, mode);
      if (
        !path ||
        !isAbsolute(path) ||
        !path.includes(`${sep}node_modules${sep}`) ||
        !/\.[cm]?js$/.test(path)
      )
        return undefined;
      this.files.add(path);
      return { value: importNatively(pathToFileURL(path).href) };
    });
    return registry;
  }
}

/** A config may be an object, a promise of one, or a function that gives either. */
export async function settle(declared: unknown, mode: string, source: string): Promise<ViteConfig> {
  const awaited = await declared;
  const environment = { command: 'serve', mode, isPreview: false, isSsrBuild: false };
  const config = typeof awaited === 'function' ? await awaited(environment) : awaited;
  if (isRecord(config)) return config;
  throw new VitestProjectError('VITEST_INVALID_CONFIG', `${source} must export or return an object.`);
}
