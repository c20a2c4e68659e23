import { execFileSync } from 'node:child_process';
import { delimiter, dirname, join } from 'node:path';
import { suite } from 'uvu';
import { needs } from '../../../../scripts/testing/needs.js';
import { scratch } from '../../../../scripts/testing/scratch.js';
import { passes } from '../support/suites.js';

const test = suite('the other SQLite drivers');

/** node:sqlite needs Node 22, and so does the first better-sqlite3 that carries its binaries. */
const isNew = Number.parseInt(process.versions.node, 10) >= 22;
const node = isNew
  ? process.execPath
  : process.env.TAPSTACK_NODE_24 && join(process.env.TAPSTACK_NODE_24, 'node');
const withNewerNode = needs(test, 'Node 22 or later, or TAPSTACK_NODE_24', node);
const LONG = ['faults', 'limits', 'together'].map((name) => ['--long', name]);

withNewerNode('better-sqlite3 passes every suite', async () => {
  const project = scratch({ 'package.json': '{}' });
  const env = { ...process.env, PATH: `${dirname(node as string)}${delimiter}${process.env.PATH}` };
  const flags = ['--prefix', project, '--ignore-scripts', '--no-audit', '--no-fund'];
  execFileSync('npm', ['install', ...flags, 'better-sqlite3@13.2.0'], { cwd: project, env, stdio: 'pipe' });
  await passes('better-sqlite3', [[], ...LONG], { NODE_PATH: join(project, 'node_modules') }, node);
});

if (isNew) test('libsql passes every suite', () => passes('libsql', [[], ...LONG]));
else withNewerNode('node:sqlite passes the long suites', () => passes('node:sqlite', LONG, {}, node));

test.run();
