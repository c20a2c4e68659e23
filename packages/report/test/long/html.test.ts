import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { needs } from '../../../../scripts/testing/needs.js';
import { awkwardRun } from '../support/awkward.js';
import { browserSession, chromiumPath } from '../support/browser.js';
import { largeRun } from '../support/large.js';
import { monorepo } from '../support/monorepo.js';
import { aFile, aRun, aTest, error } from '../support/runs.js';
import { shop } from '../support/shop.js';

const inBrowser = needs(test, 'Chromium', chromiumPath);
const { open, close } = browserSession();
test.after(close);

const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

for (const files of [1, 500, 10_000]) {
  inBrowser(`10,000 tests in ${files} files are all within reach, with few on the page`, async () => {
    const { page, texts, mishaps } = await open(largeRun(files, 10_000 / files));
    assert.equal(await texts('.facts > :first-child'), ['9900 passed, 100 failed']);
    for (const [words, found] of [
      ['', ''],
      ['order', '10000 tests found'],
      ['#9999.', '1 test found'],
    ]) {
      await page.fill('input', words);
      assert.is(await page.textContent('.tally'), found);
      assert.ok((await page.locator('*').count()) < 6000 + files, words);
    }
    assert.equal(await texts('.test .name'), ['orders › prices order #9999.']);
    await page.fill('input', '');
    await page.press('#failures > .list > .more', 'Enter');
    assert.is((await texts('.failure')).length, 40);
    assert.match((await texts(':focus .name')).join(), '#2000.');
    assert.equal(mishaps, []);
  });
}

for (const colorScheme of ['light', 'dark'] as const) {
  inBrowser(`axe finds no barrier in the ${colorScheme} page, and the switch changes it`, async () => {
    const { page } = await open(shop, { colorScheme });
    await page.fill('input', 'test');
    await page.evaluate(axe);
    const { violations } = await page.evaluate('axe.run()');
    assert.equal(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      [],
    );
    const isDark = async () =>
      /\(\d\d,/.test(await page.evaluate('getComputedStyle(document.body).backgroundColor'));
    assert.is(await isDark(), colorScheme === 'dark');
    await page.click('.brand button');
    assert.is(await isDark(), colorScheme === 'light');
  });
}

inBrowser('a phone never scrolls sideways', async () => {
  for (const events of [shop, awkwardRun(['long'.repeat(100)]), largeRun(100, 100)]) {
    const { page } = await open(events, { viewport: { width: 320, height: 640 } });
    assert.ok((await page.evaluate('document.documentElement.scrollWidth')) <= 320);
  }
});

inBrowser('a run that stopped shows why, and the files that did not finish', async () => {
  const run = aRun([aFile('a', [aTest('one')])], { files: ['a', 'b'] }, { problems: [error('Interrupted')] });
  const { texts } = await open(run);
  assert.equal(
    [await texts('.failure .sentence .text'), await texts('#unfinished pre')],
    [['Interrupted'], ['b']],
  );
});

inBrowser('projects, cached files, flaky tests and findings are shown, and pass axe', async () => {
  const { page, texts, mishaps } = await open(monorepo);
  assert.equal(await texts('#flaky .where'), ['[web] a.test.ts']);
  assert.equal(await texts('#findings .finding .tag'), ['NO_CHECKS', 'UNUSED_MOCK']);
  assert.ok((await texts('.file .time')).includes('cached'));
  await page.evaluate(axe);
  const { violations } = await page.evaluate('axe.run()');
  assert.equal([violations.map(({ id }) => id), mishaps], [[], []]);
});

inBrowser('the chart counts the tests that took no measurable time', async () => {
  const tests = Array.from({ length: 10 }, (_, at) => aTest(`test ${at}`, undefined, { ms: 0 }));
  const { texts } = await open(aRun([aFile('a', tests)]));
  assert.equal(await texts('.others span'), ['4 other tests']);
});

inBrowser('the rerun command can be copied', async () => {
  const { page } = await open(shop, { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.click('.rerun button');
  await page.waitForSelector('text=Copied');
  assert.is(await page.evaluate('navigator.clipboard.readText()'), 'npx tapstack src/basket.test.ts:3');
});

test.run();
