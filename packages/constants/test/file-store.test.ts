import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import { assignable, defineConstants, fileStore } from '../src/index.js';
import { killWhileSaving, nodeArguments, saveSideBySide, startChild } from './support/processes.js';
import { fileWith, savedForms } from './support/stores.js';

const contentOf = (path) => fs.readFileSync(path, 'utf8');
const neighbours = (path) => fs.readdirSync(dirname(path));
const report = `await store.update(() => 'new'.repeat(10_000)).catch((error) => console.log(error.code, error.message));`;

test('loads a file however an editor saved it, and saves it the same way', async () => {
  const form = (size) =>
    savedForms(`{\n  // Zoë's\n  "$format": 1,\n  "owner": "Zoë",\n  "size": ${size}\n}\n`);
  for (const [index, content] of form(50).entries()) {
    const path = fileWith(content);
    const cn = defineConstants({ owner: assignable(''), size: assignable(1) });
    await cn.$load(fileStore(path));
    assert.deepEqual({ ...cn }, { owner: 'Zoë', size: 50 });
    cn.size = 7;
    await cn.$save(fileStore(path));
    assert.deepEqual(fs.readFileSync(path), Buffer.from(form(7)[index]));
  }
});

test('names what is wrong with a file that is no text, too large or a folder', async () => {
  const latin = fileWith(Buffer.from('{\n"owner": "Zoë"}', 'latin1'));
  await assert.rejects(
    fileStore(latin).update(() => ''),
    { code: 'DOCUMENT_DAMAGED', message: /json:2:13: .*UTF-8/ },
  );
  await assert.rejects(fileStore(fileWith(Buffer.alloc(64))).read(), { code: 'DOCUMENT_DAMAGED' });
  await assert.rejects(fileStore(dirname(latin)).read(), {
    code: 'STORE_READ_FAILED',
    message: /is a folder/,
  });
  await assert.rejects(
    fileStore(fileWith()).update(() => 'x'.repeat(2 ** 24 + 1)),
    { code: 'DOCUMENT_TOO_LARGE' },
  );
  fs.truncateSync(latin, 2 ** 24 + 1);
  await assert.rejects(fileStore(latin).read(), { code: 'DOCUMENT_TOO_LARGE' });
});

test('makes missing folders, keeps permissions, and leaves a link a link', async () => {
  const link = fileWith();
  const target = join(dirname(link), 'deep/down/real.json');
  fs.symlinkSync('deep/down/real.json', link);
  await fileStore(link).update(() => 'one');
  assert.equal(fs.statSync(target).mode & 0o777, 0o600);
  fs.chmodSync(target, 0o664);
  await fileStore(link).update((text) => `${text} two`);
  assert.deepEqual(
    [fs.lstatSync(link).isSymbolicLink(), fs.statSync(target).mode & 0o777, contentOf(target)],
    [true, 0o664, 'one two'],
  );
});

test('takes updates in order, and one that throws changes nothing', async () => {
  const path = fileWith('');
  const changes = [(text) => `${text}a`, () => assert.fail('no'), (text) => `${text}b`];
  const results = await Promise.allSettled(changes.map((change) => fileStore(path).update(change)));
  assert.deepEqual(
    [contentOf(path), results[1].reason.message, neighbours(path)],
    ['ab', 'no', ['settings.json']],
  );
});

test('processes that save at once lose nothing', () => saveSideBySide(3, 10));

test('a kill during a save leaves a whole document', () => killWhileSaving(4));

test('the lock of a killed process blocks nobody', async () => {
  const path = fileWith('old');
  const { closed } = await startChild(
    path,
    `await store.update(() => process.kill(process.pid, 'SIGKILL'));`,
  );
  await closed;
  assert.equal(neighbours(path).length, 2);
  await fileStore(path).update((text) => `${text} new`);
  assert.deepEqual([contentOf(path), neighbours(path)], ['old new', ['settings.json']]);
});

test('a writer whose lock was taken for abandoned starts again, so both updates stand', async () => {
  const path = fileWith('old');
  const lock = join(dirname(path), '.settings.json.lock');
  let tries = 0;
  await fileStore(path).update((text) => {
    if (tries++ === 0) {
      fs.utimesSync(join(lock, fs.readdirSync(lock)[0]), 0, 0);
      execFileSync(process.execPath, nodeArguments(path, `await store.update((text) => text + ' quick');`));
    }
    return `${text} slow`;
  });
  assert.equal(contentOf(path), 'old quick slow');
});

test('a write that runs out of room keeps the old file', () => {
  const path = fileWith('old');
  const command = ['-c', 'ulimit -f 8 && exec "$@"', 'sh', process.execPath, ...nodeArguments(path, report)];
  assert.match(
    execFileSync('sh', command, { encoding: 'utf8' }),
    /^STORE_WRITE_FAILED \/.*settings\.json was not saved.*size of a file/,
  );
  assert.deepEqual([contentOf(path), neighbours(path)], ['old', ['settings.json']]);
});

test('a read-only folder or file keeps the old file', () => {
  for (const [folderMode, fileMode] of [
    [0o555, 0o666],
    [0o777, 0o444],
  ]) {
    const path = fileWith('old');
    fs.chmodSync(path, fileMode);
    fs.chmodSync(dirname(path), folderMode);
    fs.chmodSync(dirname(dirname(path)), 0o755);
    // Root may write anywhere. The read shows that it is the writing which fails.
    const script = `if (process.getuid() === 0) process.setuid(65534); console.log(await store.read()); ${report}`;
    const output = execFileSync(process.execPath, nodeArguments(path, script), { encoding: 'utf8' });
    fs.chmodSync(dirname(path), 0o755);
    assert.match(output, /^old\nSTORE_WRITE_FAILED .*no permission/);
    assert.deepEqual([contentOf(path), neighbours(path)], ['old', ['settings.json']]);
  }
});

test.run();
