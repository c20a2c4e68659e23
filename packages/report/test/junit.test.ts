import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { findProgram, needs } from '../../../scripts/testing/needs.js';
import { scratch } from '../../../scripts/testing/scratch.js';
import { actingCharacter, awkwardRun, awkwardTexts } from './support/awkward.js';
import { readJUnit } from './support/junit-reader.js';
import { aFile, aRun, aTest, error, fail, textOf } from './support/runs.js';
import { shop } from './support/shop.js';

const withXmllint = needs(test, 'xmllint', findProgram('xmllint'));

async function junitOf(events) {
  const text = await textOf('junit', events);
  const path = join(scratch({ 'junit.xml': text }), 'junit.xml');
  const ask = (query: string) =>
    execFileSync('xmllint', ['--xpath', `string(${query})`, path], { encoding: 'utf8' }).replace(/\n$/, '');
  return { text, ask, read: () => readJUnit(path) };
}

test('an outside reader finds the suites in order, with their counts, times and failures', async () => {
  const { passed, failed, errors, skipped, duration, suites } = (await junitOf(shop)).read();
  assert.equal([passed, failed, errors, skipped, duration], [2, 1, 1, 2, 1234]);
  assert.equal(
    suites.map(({ name, cases }) => `${name}: ${cases.map(({ status }) => status)}`),
    ['src/address.test.ts: PASS', 'src/basket.test.ts: PASS,FAIL', 'src/pay.test.ts: FAIL,SKIP,SKIP'],
  );
  const { name, failure, stack_trace } = suites[1].cases[1];
  assert.equal([name, failure], ['basket > adds tax', 'We add 25% tax']);
  assert.match(
    stack_trace,
    /^When the buyer.*gross: 125.*> 5 │.*Rerun: npx tapstack src\/basket.test.ts:3$/s,
  );
});

withXmllint('a case has its file, line and time, and its error, reason or output', async () => {
  const { ask } = await junitOf(shop);
  const thrown = '//testcase[error]';
  const facts = `concat(${thrown}/@file, ":", ${thrown}/@line, " ", ${thrown}/@time, " ", //error/@type)`;
  assert.is(ask(facts), 'src/pay.test.ts:7 1.500 TEST_THREW');
  assert.is(ask('//skipped/@message'), 'no sandbox');
  assert.is(ask('//testcase[failure]/system-out'), 'looking up NO');
});

withXmllint(
  'an awkward run is well formed, with the right counts, and its markup reads back as text',
  async () => {
    const { text, ask, read } = await junitOf(awkwardRun());
    const count = awkwardTexts.length;
    assert.not.match(text, actingCharacter);
    const { passed, failed, errors, skipped, suites } = read();
    assert.equal([passed, failed, errors, skipped], [count, count, count * 3, count]);
    assert.is(suites.flatMap(({ cases }) => cases).length, count * 6);
    assert.is(ask('//testsuite[starts-with(@name, "]]>")]/testcase/system-out'), awkwardTexts[3]);
  },
);

withXmllint('any code units in any field give a well-formed file', async () => {
  const unit = fc
    .oneof(fc.nat(0xa0), fc.nat(0xffff), fc.constantFrom(0xd83d, 0xde00))
    .map((code) => String.fromCharCode(code));
  const texts = fc.sample(fc.string({ unit }), { seed: 8, numRuns: 200 });
  assert.is((await junitOf(awkwardRun(texts))).ask('count(//testcase)'), '1200');
});

withXmllint('output larger than libxml2 takes is cut', async () => {
  const { ask } = await junitOf(
    aRun([aFile('a', [aTest('one', undefined, { output: '日'.repeat(3_400_000) })])]),
  );
  assert.is(ask('substring(//system-out, 2999999)'), '日…');
});

test('a test with many failures counts once, as its first, and tells them all', async () => {
  const run = aRun([aFile('a', [aTest('one', [fail('first'), fail('second'), error('third')])])]);
  const { failed, errors, suites } = (await junitOf(run)).read();
  assert.equal([failed, errors], [1, 0]);
  assert.match(suites[0].cases[0].stack_trace, 'first\n\nsecond\n\nthird');
});

test('no two cases of a file have one name', async () => {
  const { suites } = (
    await junitOf(
      aRun([
        aFile(
          'a',
          ['x', 'x (2)', 'x', 'x', 'x (2)'].map((name) => aTest(name)),
        ),
      ]),
    )
  ).read();
  assert.equal(
    suites[0].cases.map(({ name }) => name),
    ['x', 'x (2)', 'x (3)', 'x (4)', 'x (2) (2)'],
  );
});

test('a failed run is never a green file', async () => {
  const files = [aFile('a', [aTest('one')])];
  for (const end of [{ problems: [error('Coverage is low')] }, { ok: false }]) {
    assert.is((await junitOf(aRun(files, {}, end))).read().status, 'FAIL');
  }
});

test.run();
