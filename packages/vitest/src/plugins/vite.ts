import type { LoaderPlugin, ModuleInfo } from '@tapstack/loader/internal';
import type { ProjectOptions, Target } from '../project/options.js';
import { withSlashes } from '../project/paths.js';
import type { ViteClient } from '../vite-client/client.js';
import { isStyleSheet, processedRule } from './styles.js';

const { isBuiltin } = process.getBuiltinModule('node:module');
const { isAbsolute, normalize } = process.getBuiltinModule('node:path');

const viteId = ({ id, file, query }: ModuleInfo): string =>
  isAbsolute(file) ? withSlashes(file) + query : id;

function loaderId(id: string): string {
  const [, path = '', query = ''] = /^([^?]*)(.*)$/s.exec(id) ?? [];
  return isAbsolute(path) && !path.startsWith('/@') ? normalize(path) + query : id;
}

/** Runs the project's Vite plugins, and Vite's own for CSS. The loader stores the results, so a warm run asks nothing. */
export function vitePlugin(options: ProjectOptions, target: Target, vite: ViteClient): LoaderPlugin {
  const { hooks, css } = options.modules;
  const isProcessed = processedRule(css);
  const plugin: LoaderPlugin = {
    name: 'vite',
    cacheKey: JSON.stringify([options.configDigest, options.address.index, target]),
    storesResolutions: true,
    appliesTo(module) {
      if (isStyleSheet(module)) return isProcessed(module);
      if (!hooks.transform || (module.id.endsWith('.json') && isAbsolute(module.id))) return false;
      return !module.external || !/\.(?:[cm]?js|node)$/.test(module.id);
    },
    load: (module, { dependsOn }) => vite.ask('load', [target, viteId(module)], dependsOn),
    transform(code, module, { dependsOn }) {
      const result = vite.ask('transform', [target, code, viteId(module)], dependsOn);
      // Vite doesn't tell which folders it searched.
      const hasGlob = /\bimport\.meta\.glob\b/.test(code);
      return { ...result, language: 'js', ...(hasGlob && { cache: false }) };
    },
  };
  if (!hooks.resolve) return plugin;
  plugin.resolve = (specifier, importer, { mode, dependsOn }) => {
    if (importer.external || mode === 'require' || isBuiltin(specifier) || /^vitest(?:\/|$)/.test(specifier))
      return undefined;
    const id = vite.ask('resolve', [target, specifier, viteId(importer)], dependsOn);
    return id && loaderId(id);
  };
  return plugin;
}
