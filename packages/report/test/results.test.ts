import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mergeReports } from '@tapstack/report';
import { parse } from '@tapstack/xml';
import { test } from 'uvu';
import { scratch } from '../../../scripts/testing/scratch.js';
import { awkwardRun } from './support/awkward.js';
import { readJUnit } from './support/junit-reader.js';
import { monorepo, monorepoFiles, noChecks, repository, runInPackage } from './support/monorepo.js';
import { aFile, aRun, aTest, fail, send, textOf } from './support/runs.js';

async function merged(...runs) {
  const texts = await Promise.all(runs.map((run) => textOf('json', run)));
  const folder = scratch(Object.fromEntries(texts.entries()));
  const events = [];
  for await (const event of mergeReports(texts.map((_, at) => join(folder, `${at}`)))) events.push(event);
  return events;
}

test('the terminal shows projects, cached files, flaky tests and findings, and keeps its last line', async () => {
  const text = await textOf('pretty', monorepo);
  assert.match(text, /^✓ \[web\] a\.test\.ts {2}2 tests · 1 flaky/m);
  assert.match(text, /^✓ \[api\] b\.test\.ts {2}1 test · cached$/m);
  assert.match(text, /NO_CHECKS × 1\n {2}The test made no check\.\n {4}\[web\] a\.test\.ts:9 {2}renders\n/);
  assert.match(text, /FLAKY \[web\] a\.test\.ts > settles.*We see the total.*first try.*busy.*Try 3 passed/s);
  assert.match(text, /FAIL \[api\] a\.test\.ts > settles.*All 2 tries failed.*a\.test\.ts:3 --project=api/s);
  assert.match(text, /\(1 cached\) in 1\.2 s\n1 flaky test, 2 findings\n3 passed, 1 failed\n$/);
});

test('silent leaves out what passing tests printed, and nothing else', async () => {
  const tests = [aTest('a', undefined, { output: 'noise' }), aTest('b', [fail('no')], { output: 'clue' })];
  const run = aRun([
    aFile('a', tests, { output: 'loading' }),
    aFile('b', [aTest('c')], { output: 'banner' }),
  ]);
  const shown = async (silent) => (await textOf('pretty', run, { silent })).match(/(?<=│ )\w+/g);
  assert.deepEqual(await shown(false), ['loading', 'noise', 'banner', 'clue']);
  assert.deepEqual(await shown(true), ['loading', 'clue']);
});

test('hundreds of findings take a line for each file, and verbose names them all', async () => {
  const tests = Array.from({ length: 20 }, (_, at) =>
    aTest(`t${at}`, [], { line: at + 1, findings: [noChecks()] }),
  );
  const run = aRun(Array.from({ length: 30 }, (_, at) => aFile(`f${at + 10}.ts`, tests)));
  const section = async (verbose) =>
    (await textOf('pretty', run, { verbose })).split('What the suite hides')[1];
  const short = await section(false);
  assert.match(short, /× 600.*f10\.ts:1, 2, 3,.*f39\.ts:1, 2,.*\n600 findings\n/s);
  assert.ok(short.split('\n').length < 45);
  assert.equal((await section(true)).match(/f\d+\.ts:\d+ {2}t\d+/g).length, 600);
});

test('TAP tells of them in comments, which change no count', async () => {
  const text = await textOf('tap', monorepo);
  assert.deepEqual(text.match(/^(not )?ok .*/gm), [
    'ok 1 - [web] a.test.ts',
    'not ok 2 - [api] a.test.ts',
    'ok 3 - [api] b.test.ts',
  ]);
  assert.match(
    text,
    /# Flaky: passed on try 3.*# Finding NO_CHECKS.*# Finding UNUSED_MOCK at a.test.ts:2:1.*# Cached/s,
  );
  const path = scratch();
  await send('tap-files', monorepo, { path });
  const texts = readdirSync(path).map((name) => readFileSync(join(path, name), 'utf8'));
  const counts = [/^not ok/m, /# Flaky/, /# Finding UNUSED_MOCK/, /# Cached/].map(
    (mark) => texts.filter((each) => mark.test(each)).length,
  );
  assert.deepEqual([texts.length, ...counts], [4, 1, 1, 1, 1]);
});

test('no text in TAP is a command to a CI service', async () => {
  const run = awkwardRun(['##[error]x', 'x\n::error::x\n', '::error::x\n  ::warning::y\n', '###[group]x']);
  for (const tapVersion of [12, 13])
    assert.doesNotMatch(await textOf('tap', run, { tapVersion }), /##\[|^\s*::/m);
});

test("JUnit has Surefire's elements for earlier tries, and paths from the top of the repository", async () => {
  const text = await textOf('junit', monorepo);
  const names = (tag) =>
    [...parse(text).getElementsByTagName(tag)].map(({ children }) =>
      children.map((child) => child.tagName).join(),
    );
  assert.deepEqual(names('testcase'), [
    'flakyFailure,flakyError',
    'system-out,system-err',
    'failure,rerunFailure',
    '',
  ]);
  assert.match(text, /classname="\[web\] packages\/shop\/a\.test\.ts" file="packages\/shop\/a\.test\.ts"/);
  assert.match(text, /<property name="cached" value="true"\/>/);
  const { passed, failed } = readJUnit(join(scratch({ xml: text }), 'xml'));
  assert.deepEqual([passed, failed], [3, 1]);
});

test("strict JUnit has only the attributes that the schema of Jenkins' xUnit plugin declares", async () => {
  const declared = {
    testsuites: 'name time tests failures errors',
    testsuite: 'name tests failures errors group time skipped timestamp hostname id package file log url',
    testcase: 'name time classname group',
    property: 'name value',
  };
  const undeclared = async (reporter) => {
    const tags = [...parse(await textOf(reporter, monorepo)).getElementsByTagName('*')];
    const found = tags.flatMap(({ tagName, attributes }) =>
      [...attributes].flatMap(({ name }) =>
        (declared[tagName] ?? 'message type').split(' ').includes(name) ? [] : `${tagName}@${name}`,
      ),
    );
    return [...new Set(found)];
  };
  assert.equal((await undeclared('junit')).length, 4);
  assert.deepEqual(await undeclared('junit-strict'), []);
});

test('GitHub gets errors, warnings for flaky tests and notices for findings', async () => {
  const summary = join(scratch(), 'summary');
  const text = await textOf(
    'github',
    monorepo,
    {},
    { GITHUB_WORKSPACE: repository, GITHUB_STEP_SUMMARY: summary },
  );
  assert.deepEqual(text.match(/^::\w+/gm), ['::error', '::warning', '::warning', '::notice', '::notice']);
  assert.match(text, /^::notice file=packages\/shop\/a\.test\.ts,line=9,title=NO_CHECKS/m);
  assert.match(
    readFileSync(summary, 'utf8'),
    /1 cached.*Flaky tests.*What the suite hides.*<table>\n<tr>.*a\.test\.ts:9.*<\/table>/s,
  );
});

test('a merge keeps it all, tells the projects of one file apart, and passes coverage on', async () => {
  const shards = [monorepoFiles.slice(1), monorepoFiles.slice(0, 1)].map((files, at) =>
    runInPackage(files, { shard: { index: at + 1, total: 2, suite: 's' } }).toSpliced(-1, 0, {
      type: 'run:coverage',
      at,
    }),
  );
  const events = await merged(...shards);
  const of = (wanted) => events.filter(({ type }) => type === wanted).map(({ type, ...rest }) => rest);
  assert.deepEqual(of('file:end'), JSON.parse(JSON.stringify([...monorepoFiles.slice(1), monorepoFiles[0]])));
  assert.deepEqual([events[0].projects, events.at(-1).problems], [['api', 'api', 'web'], []]);
  assert.deepEqual(of('run:coverage'), [{ at: 0 }, { at: 1 }]);
});

test.run();
