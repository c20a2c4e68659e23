import type { ModuleOptions } from '../project/options.js';
import { withSlashes } from '../project/paths.js';
import { type Pattern, toRegExp } from '../project/pattern.js';

/** Vitest's own libraries are never the project's, whatever the config says. */
const VITEST = /\/node_modules\/(?:@vitest|vitest|vite|chai|jsdom|happy-dom)\//;
/** What Node couldn't load. */
const NEEDS_COMPILING = /\.(?:[cm]?tsx?|jsx|vue|svelte)$/;

/** Gives the function that says whether Vitest treats an installed file as the project's own. */
export function inlineRule({
  inline,
  external,
  moduleDirectories,
}: ModuleOptions): (file: string) => boolean {
  function matcher(rules: (string | Pattern)[]): (path: string) => boolean {
    const names = rules.flatMap((rule) =>
      typeof rule === 'string' ? moduleDirectories.map((folder) => folder + rule) : [],
    );
    const patterns = rules.flatMap((rule) => (typeof rule === 'string' ? [] : toRegExp(rule)));
    return (path) =>
      names.some((name) => path.includes(name)) || patterns.some((pattern) => pattern.test(path));
  }
  const isListed = inline === true ? () => true : matcher(inline);
  const isExternal = matcher(external);
  return (file) => {
    const path = withSlashes(file);
    if (VITEST.test(path)) return false;
    return isListed(path) || (NEEDS_COMPILING.test(path) && !isExternal(path));
  };
}
