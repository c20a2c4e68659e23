import type { ProjectOptions } from '../project/options.js';
import { withSlashes } from '../project/paths.js';

const { existsSync, readdirSync, statSync } = process.getBuiltinModule('node:fs');
const { basename, dirname, isAbsolute, join, parse } = process.getBuiltinModule('node:path');

/** The file of this name with any extension, or the index of the folder of this name. */
function named(folder: string, name: string, onLook: (path: string) => void): string | undefined {
  onLook(folder);
  if (!existsSync(folder)) return undefined;
  for (const entry of readdirSync(folder).filter((each) => parse(each).name === name || each === name)) {
    const path = join(folder, entry);
    const found = statSync(path).isFile() ? path : named(path, 'index', onLook);
    if (found) return found;
  }
  return undefined;
}

/** A module's file under `__mocks__`: beside it if it is the project's, and otherwise at the root. */
export function findManualMock(
  specifier: string,
  id: string | undefined,
  { root, modules }: ProjectOptions,
  onLook: (path: string) => void,
): string | undefined {
  if (id && isAbsolute(id) && !modules.moduleDirectories.some((folder) => withSlashes(id).includes(folder))) {
    const path = join(dirname(id), '__mocks__', basename(id));
    onLook(path);
    return existsSync(path) ? path : undefined;
  }
  const path = join(root, '__mocks__', specifier.replace(/^node:/, ''));
  return named(dirname(path), basename(path), onLook);
}
