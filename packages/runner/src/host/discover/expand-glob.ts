import { Folders, kindOf } from './folders.js';
import { exactMatcher, fixedPart, hasWildcard, withSlashes } from './globs.js';

const { join, resolve } = process.getBuiltinModule('node:path');

/** The files and folders that a glob matches, sorted, as a shell would give them. A plain path stands for itself. */
export function expandGlob(glob: string, base: string): string[] {
  if (!hasWildcard(glob) || kindOf(resolve(base, glob))) return [resolve(base, glob)];
  const fixed = fixedPart(glob);
  const rest = withSlashes(glob).slice(fixed.length).replace(/\/$/, '');
  const matches = exactMatcher([rest]);
  const deepest = rest.includes('**') ? Number.POSITIVE_INFINITY : rest.split('/').length;
  const folders = new Folders();
  const search = (folder: string, prefix: string, depth: number): string[] =>
    folders.list(folder).flatMap((entry) => {
      if (entry.name === 'node_modules' || entry.name === '.git') return [];
      const path = join(folder, entry.name);
      const below =
        entry.isDirectory() && depth < deepest ? search(path, `${prefix}${entry.name}/`, depth + 1) : [];
      return matches(prefix + entry.name) ? [path, ...below] : below;
    });
  return search(resolve(base, fixed), '', 1).sort();
}
