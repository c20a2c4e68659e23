import type { LoaderPlugin } from '@tapstack/loader/internal';
import type { ProjectOptions } from '../project/options.js';
import { toRegExp } from '../project/pattern.js';

const { isAbsolute, join } = process.getBuiltinModule('node:path');

/** Gives the function that applies the first alias that fits a specifier. */
export function aliaser({ modules }: ProjectOptions): (specifier: string) => string {
  const aliases = modules.aliases.map(({ find, replacement }) => {
    // As in Vite, `'@/': 'src/'` means `'@': 'src'`.
    const isFolder = typeof find === 'string' && find.endsWith('/') && replacement.endsWith('/');
    if (isFolder) return { find: find.slice(0, -1), replacement: replacement.slice(0, -1) };
    return { find: typeof find === 'string' ? find : toRegExp(find), replacement };
  });
  return (specifier) => {
    const alias = aliases.find(({ find }) =>
      typeof find === 'string'
        ? specifier === find || specifier.startsWith(`${find}/`)
        : find.test(specifier),
    );
    return alias ? specifier.replace(alias.find, alias.replacement) : specifier;
  };
}

/** Vite's own rules for imports: aliases, `dedupe`, and paths that start at the project's root. */
export function aliasPlugin(options: ProjectOptions): LoaderPlugin {
  const { root, modules } = options;
  const applyAlias = aliaser(options);
  const atRoot = join(root, 'index.html');
  const isDeduped = (specifier: string): boolean =>
    modules.dedupe.some((name) => specifier === name || specifier.startsWith(`${name}/`));
  return {
    name: 'vite-aliases',
    cacheKey: '',
    appliesTo: () => false,
    resolve(given, importer, context) {
      // Vite sees neither `require` nor what a dependency imports.
      if (importer.external || context.mode === 'require') return undefined;
      const specifier = applyAlias(given);
      const [, path = '', query = ''] = /^([^?]*)(.*)$/s.exec(specifier) ?? [];
      let found: string | undefined;
      if (path.startsWith('/@fs/')) found = context.resolve(path.slice(process.platform === 'win32' ? 5 : 4));
      else if (path.startsWith('/') && !path.startsWith(root))
        found = context.resolve(join(root, path)) ?? context.resolve(join(modules.assets.publicFolder, path));
      else if (isDeduped(path) || !isAbsolute(importer.file)) found = context.resolve(path, atRoot);
      if (found) return found + query;
      return specifier === given ? undefined : { specifier };
    },
  };
}
