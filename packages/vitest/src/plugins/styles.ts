import type { LoaderPlugin, ModuleInfo } from '@tapstack/loader/internal';
import type { CssOptions, ProjectOptions } from '../project/options.js';
import { relativeWithSlashes, withSlashes } from '../project/paths.js';
import { toRegExp } from '../project/pattern.js';

const STYLE_SHEET = /\.(?:css|less|sass|scss|styl|stylus|pcss|postcss|sss)(?:$|\?)/;
const CSS_MODULE = /\.module\.\w+(?:$|\?)/;

export const isStyleSheet = ({ id }: ModuleInfo): boolean => STYLE_SHEET.test(id);

/** Gives the function that says whether a module is a style sheet that the `css` option has Vite process. */
export function processedRule({ include, exclude }: CssOptions): (module: ModuleInfo) => boolean {
  const [included, excluded] = [include.map(toRegExp), exclude.map(toRegExp)];
  return (module) => {
    const fits = (pattern: RegExp): boolean => pattern.test(withSlashes(module.id));
    return isStyleSheet(module) && included.some(fits) && !excluded.some(fits);
  };
}

/** What Vitest puts after the names of a CSS module's classes. */
export function classSuffix(root: string, id: string): string {
  const { createHash } = process.getBuiltinModule('node:crypto');
  return createHash('sha1').update(relativeWithSlashes(root, id)).digest('hex').slice(0, 6);
}

/** Style sheets that aren't processed are empty, and a CSS module has every class that is asked of it. */
export function stylesPlugin({ root, modules: { css } }: ProjectOptions): LoaderPlugin {
  const isProcessed = processedRule(css);
  return {
    name: 'vitest-styles',
    cacheKey: JSON.stringify([root, css]),
    appliesTo: (module) => isStyleSheet(module) && !isProcessed(module),
    load({ id }) {
      if (!CSS_MODULE.test(id) || /[?&](?:inline|raw|url)\b/.test(id))
        return { code: 'export default "";', language: 'js' };
      const name =
        css.classNames === 'non-scoped' ? 'name' : `"_" + String(name) + "_${classSuffix(root, id)}"`;
      return {
        code: `export default new Proxy(Object.create(null), { get: (_, name) => ${name} });`,
        language: 'js',
      };
    },
  };
}
