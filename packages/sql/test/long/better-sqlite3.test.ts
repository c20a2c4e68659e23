import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { suite } from 'uvu';
import { needs } from '../../../../scripts/testing/needs.js';
import { scratch } from '../../../../scripts/testing/scratch.js';

const test = suite('better-sqlite3');
const home = fileURLToPath(new URL('../..', import.meta.url));

/** Version 13 is the first to carry its binaries, and it needs Node 22. */
function newerNode() {
  if (Number.parseInt(process.versions.node, 10) >= 22) return process.execPath;
  const ask = spawnSync('bash', ['-c', 'source ../../.ci/tools.sh && node_folder 24'], {
    cwd: home,
    encoding: 'utf8',
  });
  const path = join(ask.stdout?.trim() ?? '', 'node');
  return existsSync(path) ? path : undefined;
}

const node = newerNode();

needs(
  test,
  'Node 22 or later',
  node,
)('the whole suite passes with it', () => {
  const project = scratch({ 'package.json': '{}' });
  const env = {
    ...process.env,
    PATH: `${dirname(node as string)}${delimiter}${process.env.PATH}`,
    NODE_PATH: join(project, 'node_modules'),
    TAPSTACK_DATABASE_LIST: 'better-sqlite3',
  };
  const install = [
    'install',
    '--prefix',
    project,
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    'better-sqlite3@13.2.0',
  ];
  execFileSync('npm', install, { cwd: project, env, stdio: 'pipe' });
  const run = spawnSync(node as string, ['--import', 'tsx', '../../scripts/test-package.ts'], {
    cwd: home,
    env,
    encoding: 'utf8',
  });
  assert.equal(run.status, 0, run.stdout + run.stderr);
  assert.ok(Number(/^(\d+) passed, 0 failed$/m.exec(run.stdout)?.[1]) > 60, run.stdout);
});

test.run();
