import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { changing } from '../support/changing.js';
import { project, results, start, tapstack } from '../support/command.js';

const file = (imports, body) =>
  `import { test } from 'tapstack';\n${imports}\ntest('it', (t) => { ${body}; });`;
const files = {
  '.gitignore': 'node_modules\n.report*',
  'src/sign.ts': "export function sign(n: number) {\n  if (n < 0)\n    return '-';\n  return '+';\n}",
  'minus.test.ts': file("import { sign } from './src/sign.js';", "t.is(sign(-1), '-')"),
  'plus.test.ts': file("import { sign } from './src/sign.js';", "t.is(sign(1), '+')"),
  'other.test.ts': file('', 't.pass()'),
  'tapstack.config.js': 'export default { coverage: { thresholds: { lines: 100 } } };',
};
const ran = ({ files }) => Object.keys(files).sort();

test('--related and --changed take the files that import a change, and nothing to run is a pass', async () => {
  const folder = project(files);
  const { apply, commit, run } = changing(folder);
  assert.equal(ran(await run('--related', 'src/sign.ts')), ['minus.test.ts', 'plus.test.ts']);
  commit();
  const idle = await run('--changed');
  assert.equal([idle.status, ran(idle)], [0, []]);
  assert.match(idle.stdout, 'nothing to run');
  apply({ 'other.test.ts': (text) => `${text}\n` });
  commit();
  const since = await run('--changed', 'HEAD~1', '--why');
  assert.equal(ran(since), ['other.test.ts']);
  assert.match(since.stdout, 'other.test.ts: ran, because other.test.ts changed');
  assert.is((await tapstack(folder, '--changed', 'no-such-branch')).status, 2);
});

test('coverage is whole when files are cached, and when shards are merged', async () => {
  const folder = project(files);
  const lcov = () => readFileSync(join(folder, 'coverage/lcov.info'), 'utf8');
  await results(folder, '--coverage', '--cache');
  const whole = lcov();
  writeFileSync(join(folder, 'plus.test.ts'), `${files['plus.test.ts']}\n`);
  const partly = await results(folder, '--coverage', '--cache');
  assert.equal([partly.status, partly.files['minus.test.ts'].cached, lcov()], [0, true, whole]);

  const shards = async (...args) => {
    for (const at of [1, 2]) {
      const flags = ['--coverage', '--shard', `${at}/2`, '--reporter', `json=shards/${at}.json`];
      assert.is((await tapstack(folder, ...args, ...flags)).status, 0);
    }
    return tapstack(folder, 'merge', 'shards/*.json');
  };
  assert.equal([(await shards('minus', 'plus')).status, lcov()], [0, whole]);
  const short = await shards('minus', 'other');
  assert.is(short.status, 1);
  assert.match(short.stdout, /threshold/);
});

test('--times balances the shards, and merge refuses those that were dealt differently', async () => {
  const times = Object.entries({ minus: 900, other: 10, plus: 10 })
    .map(([name, ms]) => JSON.stringify({ type: 'file:end', file: `${name}.test.ts`, ms }))
    .join('\n');
  const folder = project({ ...files, 'times.json': times });
  const shard = (at, ...args) =>
    results(folder, '--shard', `${at}/2`, '--reporter', `json=${at}.json`, ...args);
  assert.equal(ran(await shard(1, '--times', 'times.json')), ['minus.test.ts']);
  assert.equal(ran(await shard(2, '--times', 'times.json')), ['other.test.ts', 'plus.test.ts']);
  assert.is((await tapstack(folder, 'merge', '1.json', '2.json')).status, 0);
  await shard(2);
  assert.is((await tapstack(folder, 'merge', '1.json', '2.json')).status, 1);
});

test('watch mode follows fixtures, listings, dependencies and lock files', async () => {
  const fs = "import fs from 'node:fs';";
  const folder = project({
    'fixture.test.ts': file(fs, "t.is(fs.readFileSync('data/a.txt', 'utf8'), 'a')"),
    'listing.test.ts': file(fs, "t.is(fs.readdirSync('listed').length, 1)"),
    'dependency.test.ts': file("import value from 'dep';", 't.is(value, 1)'),
    'data/a.txt': 'a',
    'listed/a': '',
    'node_modules/dep/index.js': 'module.exports = 1;',
    'package-lock.json': '{}',
  });
  const { child, until } = start(folder, '--watch');
  const round = async () =>
    (await until(/\d+ passed, \d+ failed[\s\S]*?Watching for changes.*\n/)).match(/^[✓✗] \w+/gm).sort();
  const after = (name, text) => {
    writeFileSync(join(folder, 'node_modules/.draft'), text);
    renameSync(join(folder, 'node_modules/.draft'), join(folder, name));
    return round();
  };
  try {
    await round();
    assert.equal(await after('data/a.txt', 'b'), ['✗ fixture']);
    assert.equal(await after('listed/b', ''), ['✗ listing']);
    assert.equal(await after('node_modules/dep/index.js', 'module.exports = 2;'), ['✗ dependency']);
    assert.equal(await after('package-lock.json', '{ }'), ['✗ dependency', '✗ fixture', '✗ listing']);
  } finally {
    child.kill();
  }
});

test.run();
