import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { project, results } from './support/command.js';

const head = `import { test } from 'tapstack'; import fs from 'node:fs';\n`;
const file = (body, imports = '') => `${head}${imports}\ntest('it', async (t) => { ${body}; t.pass(); });`;

/** What `--why` says of each file, by the start of its name. */
const reasons = ({ stdout }) =>
  Object.fromEntries(
    [...stdout.matchAll(/^ {2}(\w+)\.test\.ts: (.*)$/gm)].map(([, name, why]) => [name, why]),
  );

const followed = {
  module: file('t.ok(value)', "import { value } from './lib/value.js';"),
  shadowed: file('t.ok(other)', "import { other } from './other';"),
  dependency: file('t.ok(dep)', "import dep from 'dep';"),
  fixture: file("await fs.promises.readFile('data/a.txt')"),
  stream: file("for await (const _ of fs.createReadStream(new URL('data/b.txt', import.meta.url)));"),
  listing: file("fs.readdirSync('listed')"),
  absent: file("fs.existsSync('maybe.json')"),
  inspected: file('t.matches(inspect(process.env), /TOKEN/)', "import { inspect } from 'node:util';"),
  variable: file(
    't.pass(["We see", process.env.TOKEN, "in", process.cwd()].join(" ")); console.log(process.env.TOKEN)',
  ),
};
const untouched = {
  plain: file(''),
  temporary: file(
    "const at = fs.mkdtempSync(tmpdir() + '/t-'); fs.writeFileSync(at + '/a', ''); fs.readdirSync(at); fs.rmSync(at, { recursive: true })",
    "import { tmpdir } from 'node:os';",
  ),
};
const never = {
  process: [
    file("execSync('exit 0')", "import { execSync } from 'node:child_process';"),
    'it starts a process',
  ],
  server: [
    file(
      "const s = createServer(); await new Promise((r) => s.listen(0, '127.0.0.1', r)); s.close()",
      "import { createServer } from 'node:net';",
    ),
    'it listens on a port',
  ],
  writer: [file("fs.writeFileSync('data/out.txt', '')"), 'it changes data/out.txt'],
  integration: [`${head}test.integration('it', (t) => { t.pass(); });`, 'it has an integration test'],
  only: [
    `${head}test.only('a', (t) => { t.pass(); }); test('b', (t) => { t.fail(); });`,
    'it has a test that is marked only',
  ],
  flaky: [`${head}let n = 0; test('it', (t) => { t.ok(n++); });`, 'it is flaky'],
  failing: [file('t.fail()'), 'it failed'],
};

test('--cache skips a file until one of its inputs changes, also in another checkout', async () => {
  const sources = {
    ...followed,
    ...untouched,
    ...Object.fromEntries(Object.entries(never).map(([name, [source]]) => [name, source])),
  };
  const files = {
    ...Object.fromEntries(Object.entries(sources).map(([name, source]) => [`${name}.test.ts`, source])),
    'lib/value.ts': 'export const value = 1;',
    'other/index.ts': 'export const other = 1;',
    'node_modules/dep/package.json': '{}',
    'node_modules/dep/index.js': "module.exports = require('./inner.js');",
    'node_modules/dep/inner.js': 'module.exports = 1;',
    'data/a.txt': 'a',
    'data/b.txt': 'b',
    'data/out.txt': '',
    'listed/a': '',
  };
  const [first, second] = [project(files), project(files)];
  const run = (folder, TOKEN) =>
    results(folder, '--cache', '--cache-dir', '.results', '--why', '--retry', '1', '-j1', { env: { TOKEN } });

  const cold = reasons(await run(first, 'hunter2'));
  for (const [name, [, why]] of Object.entries(never))
    assert.is(cold[name]?.split('not cached, because ')[1], why);
  const entries = readdirSync(join(first, '.results')).map((name) =>
    readFileSync(join(first, '.results', name), 'utf8'),
  );
  assert.is(entries.length, Object.keys({ ...followed, ...untouched }).length, JSON.stringify(cold, null, 1));
  assert.equal(
    entries.filter((text) => text.includes('hunter2') || text.includes(first)),
    [],
  );

  cpSync(join(first, '.results'), join(second, '.results'), { recursive: true });
  const warm = await run(second, 'hunter2');
  const cached = ({ files }) =>
    Object.values(files)
      .filter((each) => each.cached)
      .map((each) => each.file.split('.')[0])
      .sort();
  assert.equal(cached(warm), Object.keys({ ...followed, ...untouched }).sort(), warm.stdout);
  assert.is(warm.files['variable.test.ts'].tests[0].entries[0].message, `We see hunter2 in ${second}`);

  const write = (name, text) => writeFileSync(join(second, name), text);
  write('lib/value.ts', 'export const value = 2;');
  write('other.ts', 'export const other = 2;');
  write('node_modules/dep/inner.js', 'module.exports = 2;');
  write('data/a.txt', 'b');
  rmSync(join(second, 'data/b.txt'));
  renameSync(join(second, 'listed/a'), join(second, 'listed/b'));
  write('maybe.json', '');
  const changed = await run(second, 'other');
  assert.equal(cached(changed), Object.keys(untouched).sort());
  assert.equal(
    Object.keys(followed).map((name) => reasons(changed)[name].replace('ran, because ', '').split(';')[0]),
    [
      'lib/value.ts changed',
      'other.ts is new',
      'node_modules/dep/inner.js changed',
      'data/a.txt changed',
      'data/b.txt is gone',
      'listed changed',
      'maybe.json is new',
      'the variable TOKEN changed',
      'the variable TOKEN changed',
    ],
  );
});

test.run();
