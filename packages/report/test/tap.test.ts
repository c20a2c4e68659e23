import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { findProgram, needs } from '../../../scripts/testing/needs.js';
import { scratch } from '../../../scripts/testing/scratch.js';
import { actingCharacter, awkwardRun, awkwardTexts } from './support/awkward.js';
import { aFile, aRun, aTest, error, fail, pass, send, textOf, when } from './support/runs.js';
import { shop, shopFiles, shopRoot } from './support/shop.js';

const withProve = needs(test, 'prove', findProgram('prove'));

function prove(folder: string) {
  const files = readdirSync(folder).map((name) => `./${name}`);
  const { stdout } = spawnSync('prove', ['--norc', '--exec', 'cat', ...files], {
    cwd: folder,
    encoding: 'utf8',
  });
  assert.not.match(stdout, /Parse errors|Bailout/);
  return stdout;
}

async function filesOf(events, options = {}, path = join(scratch(), 'tap')) {
  await send('tap-files', events, { ...options, path });
  const names = readdirSync(path).sort();
  return { path, names, texts: names.map((name) => readFileSync(join(path, name), 'utf8')) };
}

test('the stream is the same in whatever order the files end', async () => {
  const reversed = aRun(shopFiles.toReversed(), { root: shopRoot });
  assert.is(await textOf('tap', reversed), await textOf('tap', shop));
  assert.match(await textOf('tap', shop, { tapVersion: 14 }), /^TAP version 14\n# Subtest: src\/address/);
});

withProve('prove counts the files and problems of an awkward stream', async () => {
  const count = awkwardTexts.length * 2;
  assert.match(
    prove(scratch({ 'run.tap': await textOf('tap', awkwardRun()) })),
    `Tests: ${count} Failed: ${count})`,
  );
});

test('each test gets a flat file with its plan first, in the version asked for', async () => {
  const run = aRun([
    aFile('src/a.test.ts', [aTest('adds up', [pass('We add'), when('empty'), fail('We give 0')])]),
  ]);
  const { names, texts } = await filesOf(run, { tapVersion: 12 });
  assert.match(names.join(), /^src-a-test-ts--adds-up\.[\da-f-]{17}\.tap$/);
  assert.equal(texts, ['1..2\nok 1 We add\n# When empty\nnot ok 2 We give 0\n']);
  assert.match((await filesOf(run)).texts[0], /^TAP version 13\n1..2\nok 1 - We add\n/);
});

for (const tapVersion of [12, 13]) {
  withProve(`prove reads each awkward test's file in version ${tapVersion}`, async () => {
    const { path, names, texts } = await filesOf(awkwardRun(), { tapVersion });
    assert.is(names.length, awkwardTexts.length * 6);
    assert.is(prove(path).match(/Tests: 1 Failed: 1\)/g)?.length, awkwardTexts.length * 4);
    assert.not.match(texts.join('').replaceAll('\u202e', ''), actingCharacter);
  });
}

test('no name escapes the folder or takes the file of another, even where case is ignored', async () => {
  const titles = [
    '../../x',
    '..\\x',
    '/x',
    'x',
    'X',
    'x',
    'x ',
    '',
    '.',
    'CON',
    '𠮷'.repeat(300),
    'é'.repeat(300),
  ];
  const files = ['a/b', 'a-b', 'A/B', '../up', '𠮷'.repeat(300)].map((file) =>
    aFile(
      file,
      titles.map((title) => aTest(title)),
    ),
  );
  const parent = scratch();
  const { names } = await filesOf(aRun(files), {}, join(parent, 'tap'));
  assert.is(new Set(names.map((name) => name.toLowerCase())).size, titles.length * files.length);
  assert.equal(readdirSync(parent), ['tap']);
  assert.equal((await filesOf(aRun(files.toReversed()))).names, names);
});

test("an earlier run's results go, and other files stay", async () => {
  const path = scratch({ 'mine.tap': '', 'notes.txt': '' });
  await filesOf(shop, {}, path);
  const { names } = await filesOf(aRun([aFile('z', [aTest('one')])]), {}, path);
  assert.equal(
    names.map((name) => name.slice(0, 6)),
    ['mine.t', 'notes.', 'z--one'],
  );
});

test('shards may share a folder', async () => {
  const path = scratch();
  for (const index of [1, 2, 1]) {
    const start = { shard: { index, total: 2, suite: '' } };
    await filesOf(aRun([aFile(`f${index}`, [aTest('one')])], start, { problems: [error('No')] }), {}, path);
  }
  assert.is(readdirSync(path).length, 4);
});

test('a failed run leaves a failing file, even if no test failed', async () => {
  assert.match((await filesOf(aRun([], {}, { ok: false }))).texts.join(), 'not ok 1 - The run failed.');
});

test.run();
