import { replaceFileSync } from '@tapstack/inlined/replace-file';
import { withSlashes } from '../project/paths.js';

// Taken now, because a test may fake any of `fs`.
const { existsSync, mkdirSync, readFileSync, rmSync } = process.getBuiltinModule('node:fs');
const { basename, dirname, join, resolve } = process.getBuiltinModule('node:path');

export function defaultSnapshotPath(testFile: string): string {
  return withSlashes(join(dirname(testFile), '__snapshots__', `${basename(testFile)}.snap`));
}

/** Where and how Vitest's snapshot library stores its files. `onRead` hears of each that it looks for. */
export function snapshotFiles(pathOf: (testFile: string) => string, onRead: (path: string) => void): object {
  return {
    getVersion: () => '1',
    getHeader: () => '// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html',
    resolvePath: async (testFile: string) => pathOf(testFile),
    resolveRawPath: async (testFile: string, path: string) => withSlashes(resolve(dirname(testFile), path)),
    async readSnapshotFile(path: string) {
      onRead(resolve(path));
      return existsSync(path) ? readFileSync(path, 'utf8') : null;
    },
    async saveSnapshotFile(path: string, text: string) {
      mkdirSync(dirname(path), { recursive: true });
      replaceFileSync(path, text);
    },
    removeSnapshotFile: async (path: string) => rmSync(path, { force: true }),
  };
}
