import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratch } from '../../../scripts/testing/scratch.js';
import { actingCharacter, awkwardRun, awkwardTexts } from './support/awkward.js';
import { aFile, aRun, aTest, fail, refusal, textOf } from './support/runs.js';
import { shop, shopRoot } from './support/shop.js';

async function annotationsOf(events, variables = {}) {
  const lines = (await textOf('github', events, {}, variables)).split('\n').slice(0, -1);
  return lines.map((line) => {
    const [, list, message] = /^::error ([^:]*)::(.*)$/.exec(line) ?? assert.unreachable(line);
    const pairs = list.split(',').map((pair) => /^(\w+)=(.*)$/.exec(pair).slice(1).map(decodeURIComponent));
    return { ...Object.fromEntries(pairs), message: decodeURIComponent(message) };
  });
}

async function summaryOf(events) {
  const path = join(scratch({ summary: 'Earlier text\n' }), 'summary');
  await textOf('github', events, {}, { GITHUB_STEP_SUMMARY: path });
  return readFileSync(path, 'utf8');
}

test('annotates each failing line, with the whole explanation', async () => {
  const [{ message, ...where }, second, ...rest] = await annotationsOf(shop);
  assert.equal(where, { file: 'src/basket.test.ts', line: '5', col: '5', title: 'basket > adds tax' });
  assert.match(
    message,
    /^When the buyer.*We add 25% tax.*gross: 125.*Rerun: npx tapstack src\/basket.test.ts:3$/s,
  );
  assert.equal([second.file, second.line, rest], ['src/pay.ts', '9', []]);
});

test("paths start at the repository's root", async () => {
  const [{ file }] = await annotationsOf(shop, { GITHUB_WORKSPACE: dirname(shopRoot) });
  assert.is(join(dirname(shopRoot), file), join(shopRoot, 'src/basket.test.ts'));
});

test("a place outside the repository gives way to the test's line, and first failures come first", async () => {
  const entries = [fail('1', { place: 'node_modules/x/a.js:9:9' }), fail('2', { place: '../a.js:9:9' })];
  const all = await annotationsOf(
    aRun([aFile('a.ts', [aTest('A', entries), aTest('B', entries, { line: 8 })])]),
  );
  assert.equal(
    all.map(({ title, file, line }) => `${title} ${file}:${line}`),
    ['A a.ts:3', 'B a.ts:8', 'A a.ts:3', 'B a.ts:8'],
  );
});

test('a green run has no annotation, and adds its counts to the summary', async () => {
  const run = aRun([aFile('a.ts', [aTest('one')])]);
  assert.is(await textOf('github', run), '');
  assert.is(
    await summaryOf(run),
    'Earlier text\n\n### ✅ tapstack: 1 passed, 0 failed\n\nRan 1 file in 1.2 s.\n\n',
  );
});

test('no text gives a command or adds a property', async () => {
  const all = await annotationsOf(awkwardRun());
  assert.is(all.length, awkwardTexts.length * 4);
  assert.equal([...new Set(all.flatMap(Object.keys))].sort(), ['col', 'file', 'line', 'message', 'title']);
  const text = await textOf('github', awkwardRun());
  assert.not.match(text, actingCharacter);
  assert.not.match(text, '##[');
});

test('no text is markup in the summary', async () => {
  const html = new MarkdownIt({ html: true, linkify: true }).render(await summaryOf(awkwardRun()));
  assert.equal([...new Set(html.match(/(?<=<)[^\s/>]+/g))].sort(), [
    'code',
    'details',
    'h3',
    'p',
    'pre',
    'summary',
  ]);
  assert.is(html.match(/<\/details>/g).length, awkwardTexts.length * 4);
});

test("the summary stays below GitHub's limit, and says what it left out", async () => {
  const tests = Array.from({ length: 200 }, (_, at) => aTest(`test ${at}`, [fail('é'.repeat(9000))]));
  const text = await summaryOf(aRun([aFile('a.ts', tests)]));
  assert.ok(Buffer.byteLength(text) < 2 ** 20);
  assert.match(text, `The log has ${200 - text.match(/<details/g).length} more failures.`);
});

test('a summary that cannot be written fails the run', async () => {
  const path = scratch();
  const { message } = await refusal(() => textOf('github', shop, {}, { GITHUB_STEP_SUMMARY: path }));
  assert.match(message, `${path}: it is a folder`);
});

test.run();
