// The packed packages on another system: on Windows or macOS itself, and on Linux with Windows' Node under Wine.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { installPacked } from '../../testing/install.js';
import { needs } from '../../testing/needs.js';
import { scratch, writeFiles } from '../../testing/scratch.js';

const underWine = process.platform === 'linux';
const windowsNode = process.env.TAPSTACK_WINDOWS_NODE;
const there = needs(test, "Wine with Windows' Node", !underWine || windowsNode);

const head = "import { test } from 'tapstack';\n";
let project: string | undefined;

/** Under Wine, Node can't use a Unix pipe as its output, so a script of its own starts the command. */
const driver = `const { status, stdout, stderr } = require('node:child_process').spawnSync(process.execPath, process.argv.slice(2), { encoding: 'utf8' });
require('node:fs').writeFileSync('result.json', JSON.stringify({ status, output: stdout + stderr }));`;

function node(files, ...args) {
  if (!project) {
    project = scratch({ 'package.json': '{ "type": "module" }', 'drive.cjs': driver });
    installPacked(
      project,
      ['tapstack', 'constants', 'sql'],
      underWine ? ['--os=win32', '--cpu=x64', '--ignore-scripts'] : [],
    );
  }
  writeFiles(project, { ...files, 'result.json': '{}' });
  const [program, ...first] = underWine ? ['wine', windowsNode] : [process.execPath];
  const { CI, ...env } = process.env;
  spawnSync(program, [...first, 'drive.cjs', ...args], {
    cwd: project,
    env,
    stdio: 'ignore',
    timeout: 300_000,
  });
  return JSON.parse(readFileSync(join(project, 'result.json'), 'utf8'));
}

function tapstack(files, args, status, ...patterns) {
  const run = node(files, 'node_modules/tapstack/bin.cjs', ...args.split(' '));
  assert.is(run.status, status, run.output);
  for (const pattern of patterns) assert.match(run.output, pattern, `No ${pattern} in:\n${run.output}`);
}

there('tests print, loop and crash, and each gets its own verdict', () => {
  const source = `${head}test('prints', (t) => { console.log('printed', 'text'); t.is(1, 2); });
    test('loops', { timeout: 300 }, () => { for (;;); });
    test('crashes', () => { process.kill(process.pid, 'SIGKILL'); });
    test('prints too', (t) => { console.log('more'); t.pass(); });`;
  tapstack(
    { 'faults/a.test.ts': source },
    'faults',
    1,
    /printed text/,
    /faults\/a\.test\.ts:2:/,
    /stopped at its limit/,
    /1 passed, 3 failed/,
  );
});

there('snapshots, coverage, the cache and shards work, with paths as people type them there', () => {
  const files = {
    'app/sum.ts': 'export const sum = (a: number, b: number) => a + b;',
    'app/a.test.ts': `${head}import { sum } from './SUM.js';\r\ntest('a', (t) => t.snapshot(sum(1, 2)));\r\n`,
    'app/b.test.ts': `${head}test('b', (t) => t.pass());`,
    'app/old/c.test.ts': `${head}test('c', (t) => t.fail('left out'));`,
  };
  const app = `app --timeout-scale 10 --exclude ${process.platform === 'darwin' ? 'app/old' : 'app\\old'}`;
  tapstack(files, `${app} -u --coverage`, 0, /2 passed/, /sum\.ts +(?:[│|] +)?100/);
  tapstack({}, `${app} --cache`, 0, /2 passed/);
  tapstack({}, `${app} --cache`, 0, /2 passed/, /cached/);
  for (const part of [1, 2]) tapstack({}, `${app} --shard ${part}/2 --reporter json=shards/${part}.json`, 0);
  tapstack({}, 'merge shards/*.json', 0, /2 passed/);
});

there('settings are saved while another process reads them, and SQLite opens a file by its URL', () => {
  const script = `import { spawn } from 'node:child_process'; import { once } from 'node:events'; import fs from 'node:fs';
    import { pathToFileURL } from 'node:url';
    import { assignable, defineConstants, fileStore } from '@tapstack/constants';
    import { createPool, sql } from '@tapstack/sql';
    const cn = defineConstants({ count: assignable(0) });
    const store = fileStore('settings.json');
    cn.count = -1;
    await cn.$save(store);
    const reads = "console.log('reading'); setInterval(() => { try { fs.readFileSync('settings.json'); } catch {} }, 1)";
    const reader = spawn(process.execPath, ['-e', reads]);
    await once(reader.stdout, 'data');
    try { for (cn.count = 1; cn.count <= 30; cn.count++) await cn.$save(store); } finally { reader.kill(); }
    const pool = createPool('sqlite://' + pathToFileURL('a.db').pathname);
    await pool.query(sql\`create table t (n integer)\`);
    await pool.close();
    console.log(/\\b30\\b/.test(fs.readFileSync('settings.json', 'utf8')), fs.existsSync('a.db'));`;
  const { status, output } = node({ 'stores.js': script }, 'stores.js');
  assert.equal([status, output.split('\n')[0]], [0, 'true true'], output);
});

test.run();
