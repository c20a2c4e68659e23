import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createReporter, reporterNames } from '@tapstack/report';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { needs } from '../../../scripts/testing/needs.js';
import { scratch } from '../../../scripts/testing/scratch.js';
import { replay } from './support/replay.js';
import { neutral, refusal, send, textOf, withEnv } from './support/runs.js';
import { shop } from './support/shop.js';

test('a path gets the same text as a function, without colour, in a new folder or over an old report', async () => {
  for (const name of reporterNames.filter((each) => each !== 'tap-files')) {
    const folder = scratch({ old: 'x'.repeat(200_000) });
    for (const path of [join(folder, 'new/er/report'), join(folder, 'old')]) {
      await withEnv({ ...neutral, FORCE_COLOR: '1' }, () => send(name, shop, { path }));
      assert.is(readFileSync(path, 'utf8'), await textOf(name, shop), name);
    }
  }
});

test('html and tap-files have paths of their own', () => {
  const { cwd, stdout } = replay(shop, '$REPLAY html tap-files');
  assert.is(stdout, '');
  assert.match(readFileSync(join(cwd, 'tapstack-report.html'), 'utf8'), /^<!doctype html>/);
  assert.is(readdirSync(join(cwd, 'tap-results')).length, 6);
});

test('a path that cannot be written is refused before the run, with the reason', async () => {
  const path = join(scratch({ file: '' }), 'file/report');
  for (const name of reporterNames) {
    const { code, message } = await refusal(() => createReporter(name, { path }));
    assert.is(code, 'REPORT_UNWRITABLE');
    assert.match(message, `${path}: a file stands where a folder is needed`);
  }
});

needs(
  test,
  '/dev/full',
  existsSync('/dev/full'),
)('a disk that fills up fails the run', async () => {
  assert.match(
    (await refusal(() => send('html', shop, { path: '/dev/full' }))).message,
    '/dev/full: the disk is full',
  );
});

test('a report that a test deletes fails the run', async () => {
  const path = join(scratch(), 'report');
  function* deleting() {
    rmSync(path);
    yield* shop;
  }
  assert.match((await refusal(() => send('json', deleting(), { path }))).message, 'deleted during the run');
});

test('a write function that throws or rejects fails the run', async () => {
  for (const write of [() => assert.unreachable('broken'), () => Promise.reject(new Error('broken'))]) {
    assert.match((await refusal(() => send('tap', shop, { write }))).message, /"write" function: broken/);
  }
});

test('a wrong name or option is refused', async () => {
  const unknown = await refusal(() => createReporter('xml' as never));
  assert.is(unknown.code, 'REPORT_UNKNOWN');
  assert.match(unknown.message, 'pretty, tap, tap-files, junit, json, github, html');
  const write = () => {};
  for (const options of [
    null,
    { path: '' },
    { write: 1 },
    { write, path: 'x' },
    { tapVersion: '13' },
    { slowest: -1 },
  ]) {
    assert.is((await refusal(() => createReporter('tap', options as never))).code, 'REPORT_BAD_OPTION');
  }
  assert.is((await refusal(() => createReporter('tap-files', { write }))).code, 'REPORT_BAD_OPTION');
});

test.run();
