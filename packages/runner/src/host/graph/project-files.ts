// The files that bear on every test of a project without being imported.
import { isInside } from '@tapstack/inlined/is-inside';
import { repositoryRoot } from '@tapstack/inlined/repository-root';

const { basename, dirname, join } = process.getBuiltinModule('node:path');

const LOCK_FILES: readonly string[] = [
  'package-lock.json',
  'npm-shrinkwrap.json',
  'pnpm-lock.yaml',
  'yarn.lock',
  'bun.lock',
  'bun.lockb',
];

/** Where a lock file for `root` may lie, whether or not one does: in it, and above it within its repository. */
export function lockFilesOf(root: string): string[] {
  const top = repositoryRoot(root);
  const folders = [root];
  for (let at = root; at !== top && dirname(at) !== at; at = dirname(at)) folders.push(dirname(at));
  return folders.flatMap((folder) => LOCK_FILES.map((name) => join(folder, name)));
}

/** Whether a file decides what is installed or how every module loads, or holds what a library reads once. */
export function decidesForAll(root: string, path: string): boolean {
  const name = basename(path);
  if (LOCK_FILES.includes(name)) return isInside(dirname(path), root);
  const decides = /^(?:package\.json|[jt]sconfig\.json|\.env(?:\.[\w.]+)?)$/.test(name);
  return decides && dirname(path) === root && !/\.sw.$/.test(name);
}
