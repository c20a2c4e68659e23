// Hands a project's config to the Vite that is installed.

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installCommand } from '@tapstack/dialect/install';
import { classSuffix } from '../plugins/styles.js';
import { VitestProjectError } from '../project/errors.js';
import { importNatively } from '../project/import-natively.js';
import { findVite } from '../project/install.js';
import type { VitestInstall } from '../project/options.js';
import { mergeConfig } from './merge-config.js';
import { cssOptions } from './module-options.js';
import type { DeclaredProject, ViteConfig, VitePlugin } from './types.js';

export interface Vite {
  version: string;
  resolveConfig(config: ViteConfig, command: 'serve'): Promise<{ plugins: VitePlugin[] }>;
  createServer(config: ViteConfig): Promise<unknown>;
}

interface Optimizing {
  optimizeDeps?: object;
}

const NO_OPTIMIZER = { noDiscovery: true, include: [], entries: [] };

export function loadVite(install: VitestInstall, root: string): Promise<Vite> {
  const vite = findVite(install, root);
  if (vite) return importNatively(pathToFileURL(join(vite.folder, 'dist/node/index.js')).href);
  throw new VitestProjectError(
    'VITEST_MISSING_PACKAGE',
    `Plugins and processed CSS need Vite, which is not installed: ${installCommand(root, ['vite'])}`,
  );
}

async function flatten(plugins: unknown): Promise<VitePlugin[]> {
  const settled = await plugins;
  if (Array.isArray(settled)) return (await Promise.all(settled.map(flatten))).flat();
  return settled ? [settled as VitePlugin] : [];
}

/** What Vitest adds to every config. */
function testDefaults({ root, config }: DeclaredProject, vite: Vite): ViteConfig {
  const major = Number.parseInt(vite.version, 10);
  const resolve = { mainFields: [], conditions: major < 6 ? ['node'] : ['node', 'development|production'] };
  const { classNames } = cssOptions(config.test ?? {});
  const generateScopedName = (name: string, file: string): string =>
    classNames === 'non-scoped' ? name : `_${name}_${classSuffix(root, file)}`;
  const compiler = major < 8 ? 'esbuild' : 'oxc';
  const environment = {
    keepProcessEnv: true,
    dev: { moduleRunnerTransform: true, preTransformRequests: false },
  };
  return {
    base: '/',
    resolve: { ...resolve, alias: config.test?.alias },
    server: { middlewareMode: true, hmr: false, ws: false, open: false, preTransformRequests: false },
    ...(config[compiler] !== false && { [compiler]: { target: config[compiler]?.target ?? 'node18' } }),
    ...(classNames !== 'scoped' && { css: { modules: { generateScopedName } } }),
    ...(major > 5 && { environments: { client: environment as object, ssr: { ...environment, resolve } } }),
  };
}

/** The config to give Vite. `onConfig` sees it once every plugin's `config` hook has run. */
export async function inlineConfig(
  project: DeclaredProject,
  vite: Vite,
  onConfig?: (config: ViteConfig) => void,
): Promise<ViteConfig> {
  const { root, mode, configFile, config } = project;
  const first: VitePlugin = {
    name: 'vitest',
    enforce: 'pre',
    configResolved: {
      order: 'pre',
      handler(resolved: { configFile: unknown; server: { watch: unknown } }) {
        resolved.configFile = configFile;
        resolved.server.watch = null;
      },
    },
  };
  const last: VitePlugin = {
    name: 'tapstack:config',
    enforce: 'post',
    config: { order: 'post', handler: (final: ViteConfig) => void onConfig?.(final) },
    // Plugins ask for dependencies to be bundled ahead, which is for a browser.
    configResolved: {
      order: 'post',
      handler(resolved: Optimizing & { ssr?: Optimizing; environments?: Record<string, Optimizing> }) {
        for (const part of [resolved, resolved.ssr, ...Object.values(resolved.environments ?? {})])
          Object.assign(part?.optimizeDeps ?? {}, NO_OPTIMIZER);
      },
    },
  };
  const plugins = [first, ...(await flatten(config.plugins)), last];
  return {
    ...mergeConfig(config, testDefaults(project, vite)),
    root,
    mode,
    plugins,
    configFile: false,
    logLevel: 'error',
    clearScreen: false,
  };
}

/** Lets a project's plugins change its config. Gives the result, and those of the plugins that apply. */
export async function applyConfigHooks(
  project: DeclaredProject,
  install: VitestInstall,
): Promise<{ project: DeclaredProject; plugins: VitePlugin[] }> {
  const declared = await flatten(project.config.plugins);
  if (declared.length === 0) return { project, plugins: [] };
  const vite = await loadVite(install, project.root);
  let config = project.config;
  const resolved = await vite.resolveConfig(
    await inlineConfig(project, vite, (final) => {
      config = { ...final, resolve: { ...final.resolve } };
    }),
    'serve',
  );
  const names = new Set(declared.map(({ name }) => name));
  return { project: { ...project, config }, plugins: resolved.plugins.filter(({ name }) => names.has(name)) };
}
