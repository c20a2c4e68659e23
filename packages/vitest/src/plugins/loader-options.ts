import type { LoaderOptions, LoaderPlugin } from '@tapstack/loader/internal';
import type { ProjectOptions, Target } from '../project/options.js';
import type { ViteClient } from '../vite-client/client.js';
import { aliasPlugin } from './aliases.js';
import { viteAssetsPlugin } from './assets.js';
import { inlineRule } from './inline.js';
import { stylesPlugin } from './styles.js';
import { syntaxPlugin } from './syntax.js';
import { vitePlugin } from './vite.js';

/** Has tapstack's loader find and compile a project's modules as Vite would. */
export function loaderOptions(
  options: ProjectOptions,
  target: Target,
  vite: ViteClient,
  more: LoaderPlugin[],
): Partial<LoaderOptions> {
  const { modules } = options;
  const { conditions, mainFields, extensions, tsconfigPaths, hooks, css } = modules;
  const needsVite = hooks.resolve || hooks.transform || css.include.length > 0;
  const viaVite = needsVite ? [vitePlugin(options, target, vite)] : [];
  // Vite applies the aliases itself before it asks a plugin.
  const resolvers = hooks.resolve ? [...viaVite, aliasPlugin(options)] : [aliasPlugin(options), ...viaVite];
  return {
    semantics: 'vite',
    inline: inlineRule(modules),
    resolve: {
      conditions: conditions[target],
      mainFields: mainFields[target],
      extensions,
      tsconfigPaths,
      dependencyConditions: conditions.ssr,
    },
    compilerOptions: modules.compilerOptions,
    plugins: [
      stylesPlugin(options),
      syntaxPlugin(options),
      ...resolvers,
      ...(hooks.transform ? [] : [viteAssetsPlugin(options)]),
      ...more,
    ],
  };
}
