// A seeded series of changes, after each of which a cached run, and one of what --changed picks, must give the
// verdicts of a full run.
import fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { changing, failing } from '../support/changing.js';
import { project, results } from '../support/command.js';

const ROUNDS = Number(process.env.ROUNDS ?? 14);
const SEED = Number(process.env.SEED ?? 21);

const exporting = (value) => `export default '${value}';`;
const good = exporting('good');
const bad = exporting('bad');

/** Each file passes while it sees "good". A fault is a list of changes, where `null` removes a path. */
const subjects = {
  direct: {
    source: "import value from './src/direct.js';",
    files: { 'src/direct.ts': "export { default } from './deep.js';", 'src/deep.ts': good },
    faults: [
      { 'src/deep.ts': bad },
      { 'src/deep.ts': null, 'src/renamed.ts': good },
      { 'src/deep.ts': exporting('gooD') },
    ],
  },
  shadow: {
    source: "import value from './src/shadow';",
    files: { 'src/shadow/index.ts': good },
    faults: [{ 'src/shadow.ts': bad }, { 'src/shadow.js': bad }],
  },
  alias: {
    source: "import value from '@/aliased';",
    files: {
      'alias/tsconfig.json': '{ "extends": "./base.json" }',
      'alias/base.json': '{ "compilerOptions": { "paths": { "@/*": ["./one/*"] } } }',
      'alias/one/aliased.ts': good,
      'alias/two/aliased.ts': bad,
    },
    at: 'alias/',
    faults: [{ 'alias/base.json': '{ "compilerOptions": { "paths": { "@/*": ["./two/*"] } } }' }],
  },
  computed: {
    source: "const value = (await import(['./src', 'late.js'].join('/'))).default;",
    files: { 'src/late.ts': good },
    faults: [{ 'src/late.ts': bad }],
  },
  json: {
    source: "import data from './src/data.json' with { type: 'json' }; const { value } = data;",
    files: { 'src/data.json': '{ "value": "good" }' },
    faults: [{ 'src/data.json': '{ "value": "evil" }' }],
  },
  fixture: {
    source: "import { readFileSync } from 'node:fs'; const value = readFileSync('fixtures/a.txt', 'utf8');",
    files: { 'fixtures/a.txt': 'good' },
    faults: [{ 'fixtures/a.txt': 'evil' }, { 'fixtures/a.txt': null }],
  },
  handle: {
    source:
      "import { open } from 'node:fs/promises'; const h = await open('fixtures/b.txt'); const value = await h.readFile('utf8'); await h.close();",
    files: { 'fixtures/b.txt': 'good' },
    faults: [{ 'fixtures/b.txt': 'evil' }],
  },
  tree: {
    source:
      "import fs from 'node:fs'; const value = fs.readdirSync('tree', { recursive: true }).length === 2 && 'good';",
    files: { 'tree/sub/a': '' },
    faults: [{ 'tree/sub/b': '' }, { 'tree/sub/a': null }],
  },
  absent: {
    source: "import fs from 'node:fs'; const value = !fs.existsSync('local/override.json') && 'good';",
    faults: [{ 'local/override.json': '{}' }],
  },
  copied: {
    source:
      "import fs from 'node:fs'; import os from 'node:os'; const to = fs.mkdtempSync(os.tmpdir() + '/c-'); fs.cpSync('template', to, { recursive: true }); const value = fs.readFileSync(to + '/a', 'utf8'); fs.rmSync(to, { recursive: true });",
    files: { 'template/a': 'good' },
    faults: [{ 'template/a': 'evil' }],
  },
  snapshot: {
    source: "const value = 'good'; test('stored', (t) => { t.snapshot(1); });",
    faults: [{ 'snapshot.test.ts.snap': (text) => text.replace(/\b1\b(?!.*\b1\b)/s, '2') }],
  },
  preloaded: {
    source: 'const value = globalThis.preloaded;',
    files: {
      'preload.ts': "import value from './src/early.js'; globalThis.preloaded = value;",
      'src/early.ts': good,
    },
    faults: [{ 'src/early.ts': bad }],
  },
  variable: { source: "const value = process.env.MOOD ?? 'good';", faults: [{ $MOOD: 'bad' }] },
  listed: {
    source: "const value = !Object.keys(process.env).some((name) => name.startsWith('APP_')) && 'good';",
    faults: [{ $APP_X: '1' }],
  },
  zone: { source: "const value = new Date(0).getHours() === 0 && 'good';", faults: [{ $TZ: 'Asia/Tokyo' }] },
  installed: {
    source: "import value from 'dep';",
    at: 'nested/',
    files: {
      'node_modules/dep/package.json': '{ "main": "main.js" }',
      'node_modules/dep/main.js': "module.exports = require('inner');",
      'node_modules/dep/other.js': "module.exports = 'bad';",
      'node_modules/inner/index.js': "module.exports = 'good';",
    },
    faults: [
      { 'node_modules/inner/index.js': "module.exports = 'evil';" },
      { 'node_modules/dep/package.json': '{ "main": "other.js" }' },
      { 'node_modules/dep/node_modules/inner/index.js': "module.exports = 'bad';" },
      { 'nested/node_modules/dep/index.js': "module.exports = 'bad';" },
    ],
  },
  linked: {
    source: "import value from 'linked';",
    files: {
      'node_modules/.store/1/index.js': "module.exports = 'good';",
      'node_modules/.store/2/index.js': "module.exports = 'bad';",
    },
    links: { 'node_modules/linked': '.store/1' },
    faults: [{ 'node_modules/linked': { target: '.store/2' } }],
  },
  pointer: {
    source: "import value from './src/pointer.js';",
    files: { 'src/first.ts': good, 'src/second.ts': bad },
    links: { 'src/pointer.ts': 'first.ts' },
    faults: [{ 'src/pointer.ts': { target: 'second.ts' } }],
  },
  // Both use a package that stays loaded, and that reads its file for the first of them only.
  ...Object.fromEntries(
    ['kept1', 'kept2'].map((name) => [
      name,
      {
        source: "import read from 'memo'; const value = read();",
        at: 'kept/',
        files: {
          'node_modules/memo/index.js':
            "const { readFileSync } = require('fs'); let text; module.exports = () => (text ??= readFileSync('fixtures/memo.txt', 'utf8'));",
          'fixtures/memo.txt': 'good',
        },
        faults: [{ 'fixtures/memo.txt': 'evil' }],
      },
    ]),
  ),
};

const folder = project({
  '.gitignore': 'node_modules\n.report*\n.results',
  'tapstack.config.js': `export default { projects: [
    { name: 'main', exclude: ['kept'], preload: ['./preload.ts'] }, { name: 'kept', files: ['kept'], shared: ['memo'] }] };`,
  ...Object.assign(
    {},
    ...Object.entries(subjects).map(([name, { source, files, at = '' }]) => ({
      ...files,
      [`${at}${name}.test.ts`]: `import { test } from 'tapstack';\n${source}\ntest('${name}', (t) => { t.is(value, 'good'); });`,
    })),
  ),
});
const { change, apply, commit, run, cachedRun } = changing(folder);

test('a cached run, and one of what has changed, give the verdicts of a full run', async () => {
  for (const { links = {} } of Object.values(subjects))
    for (const [name, target] of Object.entries(links)) change(name, { target });
  assert.equal(failing(await run('-u')), []);
  commit();
  await cachedRun();
  const warm = await cachedRun();
  assert.equal(
    Object.values(warm.files).filter(({ cached }) => !cached),
    [],
    warm.stdout,
  );

  // Every fault comes up once, a few in each round and in a seeded order, and is undone in the next.
  const all = Object.entries(subjects).flatMap(([name, { faults }]) =>
    faults.map((changes) => ({ name, changes })),
  );
  const [waiting] = fc.sample(fc.shuffledSubarray(all, { minLength: all.length }), {
    seed: SEED,
    numRuns: 1,
  });
  const perRound = Math.ceil(all.length / ROUNDS);
  let undo = [];
  while (waiting.length > 0) {
    for (const changes of undo.reverse()) apply(changes);
    await cachedRun();
    const faults = [];
    for (const fault of [...waiting]) {
      if (faults.length === perRound || faults.some(({ name }) => name === fault.name)) continue;
      faults.push(...waiting.splice(waiting.indexOf(fault), 1));
    }
    undo = faults.map(({ changes }) => apply(changes));
    const context = `seed ${SEED}: ${JSON.stringify(faults)}`;
    const [cached, full, changed] = await Promise.all([cachedRun(), run(), run('--changed', '--why')]);
    for (const { name } of faults)
      assert.ok(
        failing(full).some((file) => file.endsWith(`${name}.test.ts`)),
        `${name} is no fault; ${context}`,
      );
    assert.equal(failing(cached), failing(full), `${context}\n${cached.stdout}`);
    // Git sees neither variables nor node_modules.
    const inGit = faults.filter(({ changes }) => !/^\$|node_modules/.test(Object.keys(changes)[0]));
    for (const { name } of inGit)
      assert.ok(
        failing(changed).some((file) => file.endsWith(`${name}.test.ts`)),
        `${context}\n${changed.stdout}`,
      );
  }
  for (const changes of undo.reverse()) apply(changes);
});

test('damaged entries, and two runs at once, cost only a rerun', async () => {
  await Promise.all([cachedRun(), cachedRun()]);
  const entries = fs.readdirSync(join(folder, '.results')).map((name) => join(folder, '.results', name));
  const damages = [(text) => text.slice(0, -5), (text) => text.replace('"passed"', '"skipped"'), () => ''];
  for (const [at, path] of entries.entries())
    fs.writeFileSync(path, damages[at % 3](fs.readFileSync(path, 'utf8')));
  const { files, status } = await cachedRun();
  assert.equal([status, Object.values(files).filter(({ cached }) => cached)], [0, []]);
});

test("a file's executable bit, a link to nowhere and what Node's flags load are not overlooked", async () => {
  const checks = {
    bit: "fs.accessSync('run.sh', fs.constants.X_OK)",
    link: "t.is(fs.readlinkSync('link'), 'nowhere')",
    flag: 't.notOk(globalThis.spoilt)',
  };
  const sources = Object.entries(checks).map(([name, check]) => [
    `${name}.test.ts`,
    `import { test } from 'tapstack'; import fs from 'node:fs'; test('it', (t) => { ${check}; t.pass(); });`,
  ]);
  const odd = project({ ...Object.fromEntries(sources), 'run.sh': '', 'first.cjs': '' });
  const { apply, cachedRun } = changing(odd);
  const both = async () => {
    const plain = await cachedRun('bit', 'link');
    const undo = apply({ $NODE_OPTIONS: '--require ./first.cjs' });
    const flagged = await cachedRun('flag');
    apply(undo);
    return [...failing(plain), ...failing(flagged)];
  };
  fs.chmodSync(join(odd, 'run.sh'), 0o755);
  apply({ link: { target: 'nowhere' } });
  assert.equal(await both(), []);
  fs.chmodSync(join(odd, 'run.sh'), 0o644);
  apply({ link: { target: 'elsewhere' }, 'first.cjs': 'globalThis.spoilt = true;' });
  assert.equal(await both(), ['bit.test.ts', 'link.test.ts', 'flag.test.ts']);
});

test('a file whose input changes while the run goes on is not stored', async () => {
  const racing = project({
    'data.txt': 'good',
    'a.test.ts':
      "import { test } from 'tapstack'; import fs from 'node:fs'; test('a', (t) => { t.is(fs.readFileSync('data.txt', 'utf8'), 'good'); });",
    'b.test.ts':
      "import { test } from 'tapstack'; import fs from 'node:fs'; test('b', (t) => { fs.writeFileSync('data.txt', 'evil'); t.pass(); });",
  });
  assert.equal(failing(await results(racing, '--cache', '-j1')), []);
  assert.equal(failing(await results(racing, '--cache', '-j1')), ['a.test.ts']);
});

test.run();
