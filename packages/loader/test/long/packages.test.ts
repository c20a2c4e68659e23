import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import { scratch } from '../../../../scripts/testing/scratch.js';
import { FILES, USES } from './packages/uses.js';

const loader = fileURLToPath(new URL('../../dist/internal.cjs', import.meta.url));
const programs = Object.values(USES).map((source, index) => [`${index}.js`, source]);
const OPEN = `const loader = require(${JSON.stringify(loader)}).createLoader({ root: __dirname, cacheDir: __dirname + '/.cache', shared: [] });
  const load = (name) => loader.openRegistry().load(require('node:path').join(__dirname, name));`;
const root = scratch({
  ...FILES,
  ...Object.fromEntries(programs),
  'node.js': `for (let index = 0; index < ${programs.length}; index++) console.log(JSON.stringify((await import('./' + index + '.js')).result));`,
  'twice.cjs': `${OPEN} (async () => {
    for (let turn = 0; turn < ${programs.length * 2}; turn++) console.log(JSON.stringify((await load((turn % ${programs.length}) + '.js')).result));
    loader.saveBytecode();
  })();`,
  'many.cjs': `${OPEN} (async () => {
    for (let turn = 1; turn <= 2000; turn++) {
      await load('0.js');
      await new Promise(setImmediate);
      if (turn % 1000 === 0) { gc(); console.log(String(process.memoryUsage().heapUsed)); }
    }
  })();`,
});
const linesOf = (...args: string[]) =>
  execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' }).trim().split('\n');

test.before(() => {
  const names = Object.keys(USES).flatMap((list) => list.split(' '));
  execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', ...names], {
    cwd: root,
    stdio: 'pipe',
  });
});

test('published packages give every test file what they give a new process of Node, cold and warm', () => {
  const wanted = linesOf('node.js');
  assert.equal(wanted.length, programs.length);
  for (const run of ['cold', 'warm']) assert.deepEqual(linesOf('twice.cjs'), [...wanted, ...wanted], run);
});

test('memory is flat over 2,000 files that load React', () => {
  const [half, whole] = linesOf('--expose-gc', 'many.cjs').map(Number);
  assert.ok((whole - half) / 1000 < 1000, `${(whole - half) / 1000} bytes a file`);
});

test.run();
