import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mergeReports } from '@tapstack/report';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratch } from '../../../scripts/testing/scratch.js';
import { actingCharacter, awkwardRun } from './support/awkward.js';
import { aFile, aRun, aTest, error, fail, refusal, send, textOf } from './support/runs.js';

function saved(...reports: (string | Uint8Array)[]) {
  const folder = scratch(Object.fromEntries(reports.map((text, at) => [`${at}.json`, text])));
  return reports.map((_, at) => join(folder, `${at}.json`));
}

async function merged(paths: string[]) {
  const events = [];
  for await (const event of mergeReports(paths)) events.push(event);
  return events;
}

async function outcome(...reports: (string | Uint8Array)[]) {
  const { ok, passed, failed, problems } = (await merged(saved(...reports))).at(-1);
  return [ok, passed, failed, ...problems.map(({ code }) => code)];
}

function shard(index: number, { total = 3, suite = 'abc', entries = undefined, end = {} } = {}) {
  const files = [aFile(`${9 - index}.test.ts`, [aTest('é', entries), aTest('two')])];
  return textOf('json', aRun(files, { shard: { index, total, suite } }, end));
}

const three = async () => [await shard(1), await shard(2), await shard(3)];

test('a report of format 1, as the first release wrote it, still opens', async () => {
  const path = fileURLToPath(new URL('fixtures/format-1.ndjson', import.meta.url));
  const text = await textOf('pretty', mergeReports([path]), { verbose: true });
  for (const part of [
    'When the buyer lives in Norway',
    '-   gross: 125,',
    'at charge (src/pay.ts:9:11)',
    'no sandbox',
  ]) {
    assert.match(text, part);
  }
  assert.match(text, /Lines: 80%.*Coverage is below 90%.*\n2 passed, 3 failed, 2 skipped\n$/s);
});

test('json is a header and then each event, unchanged, on an inert line', async () => {
  const run = awkwardRun();
  const text = await textOf('json', run);
  assert.not.match(text, actingCharacter);
  const lines = text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  assert.equal(lines, [{ tapstack: 'report', format: 1 }, ...JSON.parse(JSON.stringify(run))]);
  assert.equal((await merged(saved(text))).slice(1), lines.slice(2));
});

test('shards merge into one run, in whatever order they are given', async () => {
  const [a, b, c] = await three();
  const events = await merged(saved(c, a, b));
  assert.equal(events[0].files, ['6.test.ts', '7.test.ts', '8.test.ts']);
  assert.equal(events.at(-1), {
    type: 'run:end',
    ok: true,
    passed: 6,
    failed: 0,
    skipped: 0,
    ms: 1234,
    problems: [],
  });
  assert.equal(await merged(saved(a + b + c)), events);
});

test("a shard's failure or problem fails the whole", async () => {
  const [a, b] = await three();
  assert.equal(await outcome(a, b, await shard(3, { entries: [fail('No')] })), [false, 5, 1]);
  const end = { problems: [error('No', undefined, 'SHUTDOWN')] };
  assert.equal(await outcome(a, b, await shard(3, { end })), [false, 6, 1, 'SHUTDOWN']);
});

test('a missing, doubled or foreign shard fails the run', async () => {
  const [a, b, c] = await three();
  assert.equal(await outcome(a, c), [false, 4, 1, 'SHARD_MISSING']);
  assert.match(await textOf('pretty', mergeReports(saved(a))), 'Shards 2/3 to 3/3 are missing.');
  assert.equal(await outcome(a, b, b, c), [false, 6, 1, 'SHARD_DOUBLED']);
  const unsharded = await textOf('json', aRun([aFile('other', [aTest('one')])]));
  for (const other of [await shard(3, { suite: 'xyz' }), await shard(3, { total: 4 }), unsharded]) {
    assert.equal(await outcome(other, a, b), [false, 4, 2, 'SHARD_FOREIGN', 'SHARD_MISSING']);
  }
});

test('a shard that was cut anywhere fails the run', async () => {
  const bytes = Buffer.from(await shard(1, { total: 1 }));
  const lineEnds = [...bytes.keys()].filter((at) => bytes[at] === 10).slice(0, -1);
  const cuts = [
    0,
    5,
    bytes.indexOf('é') + 1,
    bytes.length - 2,
    ...lineEnds.flatMap((at) => [at - 1, at, at + 1]),
  ];
  for (const cut of cuts) {
    const [ok, , , code] = await outcome(bytes.subarray(0, cut));
    assert.equal([ok, code], [false, 'SHARD_CUT_SHORT'], `at byte ${cut}`);
  }
});

test("a report that has lost a file's results fails the run", async () => {
  const text = (await shard(1, { total: 1 })).replace(/.*"file:end".*\n/, '');
  assert.is((await outcome(text)).at(-1), 'SHARD_CUT_SHORT');
});

test('a report as Windows saves it reads like a clean one', async () => {
  const text = await shard(1, { total: 1 });
  const windows = `\ufeff${text.replaceAll('\n', '\r\n')}\r\n`;
  const wide = () => Buffer.from(windows, 'utf16le');
  for (const variant of [windows, text.trimEnd(), wide(), wide().swap16()]) {
    assert.equal(await merged(saved(variant)), await merged(saved(text)));
  }
});

test('what is not a sound report is refused, with its path and line', async () => {
  const text = await shard(1, { entries: [fail('No')] });
  for (const [report, code, line] of [
    ['<testsuites/>\n', 'REPORT_DAMAGED', 1],
    [text.replace('"format":1', '"format":2'), 'REPORT_NEWER_FORMAT', 1],
    [text.replace('"file:start"', 'oops'), 'REPORT_DAMAGED', 3],
    [text.replace('"groups":[]', '"groups":7'), 'REPORT_DAMAGED', 6],
    [text.replace('"run:end","ok":false', '"run:end","ok":true'), 'REPORT_DAMAGED', 7],
  ]) {
    const [path] = saved(report);
    const thrown = await refusal(() => merged([path]));
    assert.equal([thrown.code, thrown.path, thrown.line], [code, path, line]);
  }
  assert.is((await refusal(() => merged([join(scratch(), 'gone.json')]))).code, 'REPORT_UNREADABLE');
  assert.is((await refusal(() => merged([]))).code, 'REPORT_BAD_OPTION');
});

test('a merge may be written over one of its inputs, which a failed merge leaves alone', async () => {
  const reports = await three();
  const paths = saved(...reports);
  await refusal(() => send('json', mergeReports([...paths, `${paths[0]}.gone`]), { path: paths[0] }));
  assert.is(readFileSync(paths[0], 'utf8'), reports[0]);
  await send('json', mergeReports(paths), { path: paths[0] });
  assert.equal(await outcome(readFileSync(paths[0])), [true, 6, 0]);
});

test.run();
