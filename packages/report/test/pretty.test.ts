import { stripVTControlCharacters } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { actingCharacter, awkwardRun, awkwardTexts } from './support/awkward.js';
import { aFile, aRun, aTest, error, fail, note, textOf } from './support/runs.js';
import { shop } from './support/shop.js';

const green = aRun([aFile('a.test.ts', [aTest('one'), aTest('two')])]);

test('a green run is a line for each file and the counts', async () => {
  assert.is(
    await textOf('pretty', green),
    '✓ a.test.ts  2 tests · 20 ms\n\nRan 1 file in 1.2 s\n2 passed, 0 failed\n',
  );
});

test('failures come last, in the order of the files, with all that is needed to act', async () => {
  const text = await textOf('pretty', shop);
  assert.fixture(
    text.replace(/─{10,}/g, '──'),
    `✗ src/pay.test.ts  3 tests · 1 failing · 2 not run · 1.6 s
  ✗ charges the card
✓ src/address.test.ts  1 test · 20 ms
✗ src/basket.test.ts  2 tests · 1 failing · 20 ms
  ✗ basket > adds tax

── 1/2 ──
FAIL src/basket.test.ts > basket > adds tax

  When the buyer lives in Norway
  • rate: 20
  ✗ We add 25% tax

    First difference at gross
    - wanted  + found

      {
        net: 100,
    -   gross: 125,
    ?            ^
    +   gross: 120,
    ?            ^
      }

    src/basket.test.ts:5:5
      3 │ test('adds tax', (t) => {
      4 │   t.when('the buyer lives in Norway');
    > 5 │   t.is(basket.total(), { net: 100, gross: 125 }, 'We add 25% tax');
        │     ^
      6 │ });

  Output
  │ looking up NO

  Rerun: npx tapstack src/basket.test.ts:3

── 2/2 ──
FAIL src/pay.test.ts > charges the card

  ✗ Error: The card was refused

      at charge (src/pay.ts:9:11)

    src/pay.ts:9:11

  Rerun: npx tapstack src/pay.test.ts:7

Ran 3 files in 1.2 s
2 passed, 2 failed, 2 skipped
`,
  );
});

test('verbose prints every sentence under its context, and why a test was skipped', async () => {
  const text = await textOf('pretty', shop, { verbose: true });
  assert.match(text, '  ✓ parses a postcode  2 ms\n    When it has a space\n      ✓ We keep the zero\n');
  assert.match(text, '  ○ refunds  skipped: no sandbox\n  ○ splits a bill  to do\n');
});

test('FORCE_COLOR adds colour, and changes no word', async () => {
  const plain = await textOf('pretty', shop);
  const coloured = await textOf('pretty', shop, {}, { FORCE_COLOR: '1' });
  assert.is.not(coloured, plain);
  assert.is(stripVTControlCharacters(coloured), plain);
  assert.is(await textOf('pretty', shop, {}, { FORCE_COLOR: '0' }), plain);
});

test('lists the slowest tests with their places', async () => {
  const text = await textOf('pretty', shop, { slowest: 1 });
  assert.match(text, 'Slowest tests\n  1.5 s  charges the card  src/pay.test.ts:7\n\n');
});

test('a flood of failed checks is cut, and hides no throw', async () => {
  const entries = [...Array.from({ length: 50 }, (_, at) => fail(`check ${at}`)), error('the throw')];
  const run = aRun([aFile('a.test.ts', [aTest('loops', entries)])]);
  const text = await textOf('pretty', run);
  assert.match(text, /check 4\n\n {2}✗ the throw\n\n {2}… and 45 more failures/);
  assert.match(await textOf('pretty', run, { verbose: true }), /FAIL.*check 49/s);
});

test("shows a file's own failure, note and output once each", async () => {
  const own = { entries: [note('2 values are obsolete'), error('It does not load')], output: 'booting' };
  const text = await textOf('pretty', aRun([aFile('a.test.ts', [], own)]));
  for (const part of [
    '2 values are obsolete',
    'It does not load',
    '│ booting',
    'Rerun: npx tapstack a.test.ts\n',
  ]) {
    assert.is(text.split(part).length, 2, part);
  }
  assert.ok(text.endsWith('\n0 passed, 1 failed\n'));
});

test("shows a passing test's output and a passing file's note", async () => {
  const file = aFile('a.test.ts', [aTest('one', undefined, { output: 'hello\n' })], {
    entries: [note('1 written')],
  });
  assert.match(await textOf('pretty', aRun([file])), '  ✓ one\n    │ hello\n  • 1 written\n');
});

test('a run that stopped early says so, and why', async () => {
  const run = aRun([aFile('a', [aTest('one')])], { files: ['a', 'b'] }, { problems: [error('Interrupted')] });
  assert.match(
    await textOf('pretty', run),
    '✗ Interrupted\n\nStopped after 1 of 2 files in 1.2 s\n1 passed, 1 failed\n',
  );
});

test('no text acts on the terminal or poses as the verdict', async () => {
  const count = awkwardTexts.length;
  // A run's note is the runner's own text, and is printed from the margin.
  const run = awkwardRun().filter(({ type }) => type !== 'run:note');
  const text = await textOf('pretty', run, { verbose: true, slowest: 99 });
  assert.not.match(text, actingCharacter);
  assert.equal(text.match(/^\d+ passed.*/gm), [`${count} passed, ${count * 4} failed, ${count} skipped`]);
});

test.run();
