import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Plugin } from '@tapstack/contracts';

/** Gives `t.folder()`: an empty folder that is removed when the test ends. */
export const folders: Plugin<{ folder(): string }> = (test) => ({
  folder() {
    const path = mkdtempSync(join(tmpdir(), 'example-'));
    test.teardown(() => rmSync(path, { recursive: true }));
    return path;
  },
});
