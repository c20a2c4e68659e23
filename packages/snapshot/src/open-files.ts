import { SnapshotFile } from './snapshot-file.js';

export interface OpenFile {
  snapshots: SnapshotFile;
  update: boolean;
}

const OPEN = Symbol.for('tapstack.snapshot');
const home = globalThis as { [OPEN]?: Map<string, OpenFile> };

/** One for the process: were each build to keep its own, each would remove what only the other had used. */
export function openFile(testFile: string, update: boolean): OpenFile {
  const files = home[OPEN] ?? new Map<string, OpenFile>();
  if (!home[OPEN]) Object.defineProperty(home, OPEN, { value: files });
  const open = files.get(testFile) ?? { snapshots: new SnapshotFile(testFile), update };
  files.set(testFile, open);
  return open;
}

/** Gives what was open for the test file, once. */
export function closeFile(testFile: string): OpenFile | undefined {
  const open = home[OPEN]?.get(testFile);
  home[OPEN]?.delete(testFile);
  return open;
}
