const { readdirSync, readFileSync, statSync } = process.getBuiltinModule('node:fs');
const { join, resolve, sep } = process.getBuiltinModule('node:path');

const OUTPUT_FOLDERS = ['dist', 'build', 'out', 'coverage'];

export const isSource = (name: string): boolean =>
  /\.(?:[cm]?[jt]s|[jt]sx)$/.test(name) && !/\.d\.[cm]?ts$/.test(name);
export const isTestName = (name: string): boolean => /\.(?:test|spec)\.(?:[cm]?[jt]s|[jt]sx)$/.test(name);

function outDir(folder: string): string[] {
  try {
    const text = readFileSync(join(folder, 'tsconfig.json'), 'utf8').replace(
      /^\s*(?:\/\/.*|\/\*.*\*\/)/gm,
      '',
    );
    const path = /"outDir"\s*:\s*"([^"]+)"/.exec(text)?.[1];
    return path ? [resolve(folder, path)] : [];
  } catch {
    return [];
  }
}

export interface Tree {
  files: string[];
  folders: string[];
}

/**
 * The source files under a folder, outside `node_modules`, dot folders and build output. A folder called
 * `build` is output only at the top of a package: `src/build` is somebody's source.
 */
export function walk(start: string, root: string): Tree {
  const tree: Tree = { files: [], folders: [start] };
  const output = new Set<string>();
  for (const folder of tree.folders) {
    const entries = listFolder(folder);
    const prefix = folder.endsWith(sep) ? folder : folder + sep;
    if (folder === root || entries.some((entry) => entry.name === 'package.json')) {
      for (const name of OUTPUT_FOLDERS) output.add(join(folder, name));
      if (entries.some((entry) => entry.name === 'tsconfig.json'))
        for (const path of outDir(folder)) output.add(path);
    }
    for (const entry of entries) {
      const { name } = entry;
      if (name.startsWith('.') || name === 'node_modules') continue;
      if (entry.isDirectory()) {
        if (!output.has(prefix + name)) tree.folders.push(prefix + name);
      } else if (isSource(name) && (entry.isFile() || isLinkToFile(prefix + name)))
        tree.files.push(prefix + name);
    }
  }
  return tree;
}

function isLinkToFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

function listFolder(folder: string): import('node:fs').Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    // Gone meanwhile, or another user's, as a database's data folder is.
    if (['ENOENT', 'EACCES', 'EPERM'].includes((error as NodeJS.ErrnoException).code ?? '')) return [];
    throw error;
  }
}
