import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';

test('the built types accept what they must and refuse what they must', () => {
  const cwd = fileURLToPath(new URL('../fixtures', import.meta.url));
  const { stdout, status } = spawnSync('pnpm', ['exec', 'tsc', '-p', cwd], { cwd, encoding: 'utf8' });
  assert.deepEqual({ stdout, status }, { stdout: '', status: 0 });
});

test.run();
