import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { needs } from '../../../scripts/testing/needs.js';
import { actingCharacter, awkwardRun, awkwardTexts } from './support/awkward.js';
import { browserSession, chromiumPath, unfoldAll } from './support/browser.js';
import { aFile, aRun, aTest, error, textOf } from './support/runs.js';
import { shop } from './support/shop.js';

const inBrowser = needs(test, 'Chromium', chromiumPath);
const { open, close } = browserSession();
test.after(close);

test('the verdict can be read without the script', async () => {
  const headline = async (events) => /<h1>(.*)<\/h1>/.exec(await textOf('html', events))?.[1];
  const passing = aFile('a', [aTest('one'), aTest('two')]);
  assert.is(await headline(shop), '2 failures');
  assert.is(await headline(aRun([passing])), 'All 2 tests passed');
  assert.is(await headline(aRun([passing], {}, { problems: [error('No')] })), '1 failure');
  assert.is(await headline(aRun([passing], {}, { ok: false })), 'The run failed');
  assert.is(await headline(aRun([aFile('a', [aTest('one', [], { status: 'skipped' })])])), 'No test ran');
});

inBrowser('shows failures first, and searches, filters, folds and charts by mouse', async () => {
  const { page, texts, mishaps } = await open(shop);
  assert.equal(await texts('h2'), ['Failures', 'Tests', 'Where the time went']);
  assert.equal(await texts('.file > summary .name'), [
    'src/basket.test.ts',
    'src/pay.test.ts',
    'src/address.test.ts',
  ]);
  assert.equal(await texts('.when'), ['When the buyer lives in Norway']);
  assert.equal(await texts('.diff .line b'), ['5', '0']);
  assert.match((await texts('.faulty')).join(), /^5 {2}t\.is\(basket/);
  assert.is((await texts('.rerun code'))[0], 'npx tapstack src/basket.test.ts:3');

  await page.click('.test:has-text("postcode") > summary');
  assert.equal(await texts('.tree .sentence'), ['We keep the zero']);
  await page.click('.file:has-text("address") > summary');
  assert.equal(await texts('.tree .sentence'), []);

  await page.fill('input', 'ZERO address');
  assert.equal(await texts('.test .name'), ['parses a postcode']);
  assert.equal(await texts('mark'), ['address', 'zero']);
  assert.equal(await texts('.tally'), ['1 test found']);
  await page.fill('input', 'looking (');
  assert.equal(await texts('.empty'), ['No test to show.']);

  await page.fill('input', '');
  await page.click('.filters .skipped');
  assert.equal(await texts('.test .aside'), ['skipped: no sandbox', 'to do']);
  await page.click('.bar:has-text("charges the card")');
  assert.equal(await texts('.test .name'), ['charges the card']);
  assert.equal(mishaps, []);
});

inBrowser('works by keyboard alone', async () => {
  const { page, texts } = await open(shop);
  const after = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
    return (await texts(':focus .name')).join();
  };
  assert.is(await after('/', 'z', 'i', 'Backspace', 'e', 'ArrowDown'), 'src/address.test.ts');
  assert.is(await after('ArrowRight', 'ArrowLeft'), 'parses a postcode');
  assert.equal(await texts('.sentence'), []);
  await after('Enter');
  assert.equal(await texts('.sentence'), ['We keep the zero']);
  assert.is(await after('Escape', 'Enter', 'ArrowDown', 'ArrowDown'), 'src/basket.test.ts');
  assert.is(await after('ArrowLeft', 'ArrowDown'), 'src/pay.test.ts');
  assert.is(await after('End', 'ArrowLeft'), 'src/address.test.ts');
  assert.is(await after('Tab'), 'parses a postcode');
});

inBrowser('nothing in a run executes or becomes markup, even with the policy switched off', async () => {
  assert.not.match(await textOf('html', awkwardRun()), actingCharacter);
  const { page, texts, mishaps } = await open(awkwardRun(), { bypassCSP: true });
  await unfoldAll(page);
  assert.is((await texts('.failure')).length, awkwardTexts.length * 4);
  assert.is((await texts('.test')).length, awkwardTexts.length * 6);
  assert.ok((await texts('.sentence')).includes(awkwardTexts[0]));
  assert.is(await page.locator('img, a, script:not([data-kind])').count(), 1);
  assert.equal([await page.evaluate('window.ran'), mishaps], [undefined, []]);
});

test.run();
