import { digest } from '@tapstack/inlined/digest';

const { existsSync, realpathSync } = process.getBuiltinModule('node:fs');
const { dirname, join } = process.getBuiltinModule('node:path');

/** In the nearest `node_modules`, so that it is ignored and cleared along with it. */
export function cacheFolder(root: string): string {
  for (let folder = root; ; folder = dirname(folder)) {
    const installed = join(folder, 'node_modules');
    if (existsSync(installed)) return join(realpathSync.native(installed), '.cache', 'tapstack');
    if (dirname(folder) === folder) break;
  }
  // Not the temporary folder: code is run from the cache, and other users can write there.
  const home = process.env.XDG_CACHE_HOME || join(process.getBuiltinModule('node:os').homedir(), '.cache');
  return join(home, 'tapstack', digest(root));
}
