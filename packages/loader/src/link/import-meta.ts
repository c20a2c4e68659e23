import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Target } from '../modules/kinds.js';
import type { Unit } from '../modules/unit.js';

function urlOf({ file, key }: Target): string {
  return isAbsolute(file) ? pathToFileURL(file).href + key.slice(file.length) : key;
}

/** `find` throws if there is no such module. */
export function importMetaOf(
  target: Target,
  { folder }: Unit,
  find: (specifier: string) => Target,
): Record<string, unknown> {
  const url = urlOf(target);
  const resolve = (specifier: string): string => {
    try {
      return urlOf(find(specifier));
    } catch (error) {
      // Node gives the URL of a path whether or not a file is there.
      if (/^(?:\.{0,2}\/|file:)/.test(specifier)) return new URL(specifier, url).href;
      throw error;
    }
  };
  return Object.assign(Object.create(null), {
    dirname: folder,
    filename: target.file,
    main: false,
    resolve,
    url,
  });
}
