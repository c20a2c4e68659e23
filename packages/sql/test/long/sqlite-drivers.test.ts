import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { suite } from 'uvu';
import { needs } from '../../../../scripts/testing/needs.js';
import { scratch } from '../../../../scripts/testing/scratch.js';

const test = suite('the other SQLite drivers');
const home = fileURLToPath(new URL('../..', import.meta.url));

/** node:sqlite needs Node 22, and so does the first better-sqlite3 that carries its binaries. */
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
const project = scratch({ 'package.json': '{}' });
const env = {
  ...process.env,
  PATH: `${dirname(node ?? '')}${delimiter}${process.env.PATH}`,
  NODE_PATH: join(project, 'node_modules'),
};
const LONG = ['faults', 'limits', 'together'].map((name) => ['--long', name]);

function passes(driver: string, runs: string[][]) {
  for (const args of runs) {
    const run = spawnSync(node as string, ['--import', 'tsx', '../../scripts/test-package.ts', ...args], {
      cwd: home,
      env: { ...env, TAPSTACK_DATABASE_LIST: driver },
      encoding: 'utf8',
    });
    assert.match(run.stdout, /^[1-9]\d* passed, 0 failed$/m, run.stdout + run.stderr);
  }
}

const withNewerNode = needs(test, 'Node 22 or later', node);

withNewerNode('better-sqlite3 passes every suite', () => {
  const flags = ['--prefix', project, '--ignore-scripts', '--no-audit', '--no-fund'];
  execFileSync('npm', ['install', ...flags, 'better-sqlite3@13.2.0'], { cwd: project, env, stdio: 'pipe' });
  passes('better-sqlite3', [[], ...LONG]);
});

if (node === process.execPath) test('libsql passes every suite', () => passes('libsql', [[], ...LONG]));
else withNewerNode('node:sqlite passes the long suites', () => passes('node:sqlite', LONG));

test.run();
