import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { findProgram, needs } from '../../../scripts/testing/needs.js';
import { actingCharacter, awkwardTexts } from '../../report/test/support/awkward.js';
import { browserSession, chromiumPath, unfoldAll } from '../../report/test/support/browser.js';
import { readJUnit } from '../../report/test/support/junit-reader.js';
import { project, tapstack } from './support/command.js';

// Empty text is no name for a test.
const texts = awkwardTexts.filter(Boolean);
const count = texts.length;
const verdict = `${count} passed, ${count * 2} failed, ${count} skipped`;

// To JavaScript these two would start new lines of the source.
const listed = JSON.stringify(texts).replace('\u2028\u2029', '\\u2028\\u2029');
const folder = project({
  '<b>&"#é.test.ts': `import { describe, test } from 'tapstack';
for (const text of ${listed}) {
  describe(text, () => {
    test(text, (t) => { t.when(text); t.note(text); console.log(text); t.pass(text); });
    test(text, (t) => { t.skip(text); });
    test(text, (t) => { console.error(text); t.is({ [text]: text }, { [text]: '</script>]]>' }, text); });
    test(text, () => { throw new Error(text, { cause: text }); });
  });
}`,
});
const read = (name) => readFileSync(join(folder, 'out', name), 'utf8');
const into = (place) =>
  ['junit', 'html', 'tap', 'tap-files'].flatMap((name) => ['--reporter', `${name}=${place}/${name}.${name}`]);

const browser = browserSession();
let run: Awaited<ReturnType<typeof tapstack>>;
test.before(async () => {
  const env = { GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: join(folder, 'out/summary') };
  run = await tapstack(folder, '--reporter', 'pretty', '--reporter', 'json=out/json', ...into('out'), {
    env,
  });
});
test.after(browser.close);

test('markup and control characters do nothing in the log, whose only commands are the annotations', () => {
  assert.is(run.status, 1);
  assert.ok(run.stdout.endsWith(`\n${verdict}\n`), run.output.slice(-500));
  assert.not.match(run.output, actingCharacter);
  assert.not.match(run.output, '##[');
  const wanted = texts.flatMap(() => [6, 7]).map((line) => `::error file=<b>&"#é.test.ts,line=${line}`);
  assert.equal(run.output.match(/^\s*::[^,\n]*,?[^,\n]*/gm), wanted);
  assert.match(read('summary'), verdict);
});

needs(
  test,
  'xmllint',
  findProgram('xmllint'),
)('xmllint and a JUnit reader accept that run, with its counts', () => {
  const path = join(folder, 'out/junit.junit');
  assert.is(Number(execFileSync('xmllint', ['--xpath', 'count(//testcase)', path])), count * 4);
  const { passed, failed, errors, skipped } = readJUnit(path);
  assert.equal([passed, failed, errors, skipped], [count, count, count, count]);
});

needs(
  test,
  'prove',
  findProgram('prove'),
)('prove accepts its stream and its file for each test', () => {
  const files = readdirSync(join(folder, 'out/tap-files.tap-files')).map(
    (name) => `tap-files.tap-files/${name}`,
  );
  assert.is(files.length, count * 4);
  const options = { cwd: join(folder, 'out'), encoding: 'utf8' } as const;
  const { stdout } = spawnSync('prove', ['--norc', '--exec', 'cat', 'tap.tap', ...files], options);
  assert.not.match(stdout, /Parse errors|Bailout/);
  assert.is(stdout.match(/Tests: 1 Failed: 1\)/g)?.length, count * 2 + 1);
});

needs(
  test,
  'Chromium',
  chromiumPath,
)('nothing runs on its page', async () => {
  const {
    page,
    texts: shown,
    mishaps,
  } = await browser.visit(join(folder, 'out/html.html'), { bypassCSP: true });
  await unfoldAll(page);
  assert.equal(await shown('.facts > :first-child'), [verdict]);
  assert.is((await shown('.test')).length, count * 4);
  assert.ok((await shown('pre')).includes(texts[0]));
  assert.equal(
    [await page.evaluate('window.ran'), await page.locator('img, a').count(), mishaps],
    [undefined, 0, []],
  );
});

test('merging its json report gives the same reports again', async () => {
  assert.is((await tapstack(folder, 'merge', 'out/json', ...into('out/merged'))).status, 1);
  for (const name of ['junit.junit', 'html.html', 'tap.tap'])
    assert.ok(read(`merged/${name}`) === read(name), name);
});

test('the rerun command of a failure runs just that test', async () => {
  const { stdout } = await tapstack(folder, /^ {2}Rerun: npx tapstack '(.*)'$/m.exec(run.stdout)[1]);
  assert.ok(stdout.endsWith(`\n0 passed, ${count} failed\n`), stdout.slice(-500));
});

test('a report that cannot be written fails a sound run, and says where and why', async () => {
  const sound = project({ 'a.test.ts': "import { test } from 'tapstack'; test('a', (t) => t.pass());" });
  const { status, stderr } = await tapstack(sound, '--reporter', 'junit=a.test.ts/junit.xml');
  assert.is.not(status, 0);
  assert.match(stderr, 'a.test.ts/junit.xml: a file stands where a folder is needed');
});

test.run();
