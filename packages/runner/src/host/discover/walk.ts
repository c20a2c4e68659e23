import { lazyRequire } from '@tapstack/inlined/lazy-require';
import { Folders, kindOf } from './folders.js';

const { join, sep } = process.getBuiltinModule('node:path');

const OUTPUT_FOLDERS = ['dist', 'build', 'out', 'coverage'];

export const isSource = (name: string): boolean =>
  /\.(?:[cm]?[jt]s|[jt]sx)$/.test(name) && !/\.d\.[cm]?ts$/.test(name);
export const isTestName = (name: string): boolean => /\.(?:test|spec)\.(?:[cm]?[jt]s|[jt]sx)$/.test(name);

function outputFolders(folder: string): string[] {
  return lazyRequire<typeof import('@tapstack/loader/tsconfig')>(
    __filename,
    '@tapstack/loader/tsconfig',
  ).outputFolders(folder);
}

export interface Tree {
  files: string[];
  folders: string[];
}

/**
 * The source files under a folder, outside `node_modules`, dot folders and build output. A folder called
 * `build` is output only at the top of a package: `src/build` is somebody's source.
 */
export function walk(start: string, root: string, folders = new Folders()): Tree {
  const tree: Tree = { files: [], folders: [start] };
  const output = new Set<string>();
  for (const folder of tree.folders) {
    const entries = folders.list(folder);
    const prefix = folder.endsWith(sep) ? folder : folder + sep;
    if (folder === root || entries.some((entry) => entry.name === 'package.json')) {
      for (const name of OUTPUT_FOLDERS) output.add(join(folder, name));
      if (entries.some((entry) => entry.name === 'tsconfig.json'))
        for (const path of outputFolders(folder)) output.add(path);
    }
    for (const entry of entries) {
      const { name } = entry;
      if (name.startsWith('.') || name === 'node_modules') continue;
      if (entry.isDirectory()) {
        if (!output.has(prefix + name)) tree.folders.push(prefix + name);
      } else if (isSource(name) && (entry.isFile() || kindOf(prefix + name) === 'file'))
        tree.files.push(prefix + name);
    }
  }
  return tree;
}
