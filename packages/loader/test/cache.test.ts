import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs, { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { test } from 'uvu';
import { writeFiles } from '../../../scripts/testing/scratch.js';
import { loaderProject } from './support/project.js';

const FILES = {
  'main.ts': `import { n } from './a'; export const result = n();`,
  'a.ts': 'export const n = () => 1;',
};

/** As a new process would. */
async function run({ another, path }: ReturnType<typeof loaderProject>) {
  const loader = another();
  const { result } = await loader.openRegistry().load(path('main.ts'));
  loader.saveBytecode();
  return result;
}

function records(root: string) {
  const folder = join(root, '.cache/modules');
  return readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());
}

test('a warm run writes nothing', async () => {
  const project = loaderProject(FILES);
  await run(project);
  for (const record of records(project.root)) utimesSync(record, 1, 1);
  assert.equal(await run(project), 1);
  assert.deepEqual(
    records(project.root).map((record) => statSync(record).mtimeMs),
    [1000, 1000],
  );
});

test('a warm run loads no library and no heavy built-in', () => {
  const built = fileURLToPath(new URL('../dist/internal.cjs', import.meta.url));
  const { path } = loaderProject({
    ...FILES,
    'run.cjs': `require(${JSON.stringify(built)}).createLoader({ root: __dirname, cacheDir: __dirname + '/.cache', shared: [] })
      .openRegistry().load(__dirname + '/main.ts').then(() => {
        const heavy = /node_modules|NativeModule (crypto|v8|stream|zlib)$/;
        console.log([...Object.keys(require.cache), ...process.moduleLoadList].filter((name) => heavy.test(name)).join());
      });`,
  });
  const loaded = () => execFileSync(process.execPath, [path('run.cjs')], { encoding: 'utf8' }).trim();
  assert.match(loaded(), /oxc-transform/);
  assert.equal(loaded(), '');
});

test('an edit that keeps the size and the time is seen', async () => {
  const project = loaderProject(FILES);
  utimesSync(project.path('a.ts'), 1, 1);
  await run(project);
  writeFileSync(project.path('a.ts'), FILES['a.ts'].replace('1', '2'));
  utimesSync(project.path('a.ts'), 1, 1);
  assert.equal(await run(project), 2);
});

test('a change of tsconfig or of the package type is seen', async () => {
  const project = loaderProject({
    'main.ts': `class A { x!: 1 } export const result = ['x' in new A(), typeof module];`,
  });
  assert.deepEqual(await run(project), [true, 'object']);
  writeFiles(project.root, { 'tsconfig.json': '{ "compilerOptions": { "target": "es2015" } }' });
  assert.deepEqual(await run(project), [false, 'object']);
  writeFiles(project.root, { 'package.json': '{ "type": "module" }' });
  assert.deepEqual(await run(project), [false, 'undefined']);
});

test('a record that is damaged, cut short or swapped is a miss', async () => {
  const project = loaderProject(FILES);
  await run(project);
  const paths = records(project.root);
  const sound = paths.map((path) => readFileSync(path));
  const harm = fc.tuple(
    fc.nat(1),
    fc.nat(),
    fc.integer({ min: 1, max: 255 }),
    fc.constantFrom('flip', 'cut', 'swap'),
  );
  const property = fc.asyncProperty(harm, async ([which, at, bits, kind]) => {
    const bytes = Buffer.from(sound[which]);
    bytes[at % bytes.length] ^= bits;
    const damaged = { flip: bytes, cut: sound[which].subarray(0, at % bytes.length), swap: sound[at % 2] }[
      kind
    ];
    for (const [index, path] of paths.entries())
      writeFileSync(path, index === which ? damaged : sound[index]);
    assert.equal(await run(project), 1);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a cache that can't be written is no cache", async () => {
  assert.equal(await run(loaderProject({ ...FILES, '.cache': 'a file is in the way' })), 1);
});

test('after forget, edits and new or deleted files count', async () => {
  const { loader, load, failure, root, path } = loaderProject({
    'main.ts': FILES['main.ts'],
    'a.js': 'export const n = () => 0;',
  });
  const after = async (files: Record<string, string>) => {
    writeFiles(root, files);
    loader.forget();
    return (await load()).result;
  };
  assert.equal(await after({}), 0);
  assert.equal(await after({ 'a.ts': 'export const n = () => 1;' }), 1);
  assert.equal(await after({ 'a.ts': 'export const n = () => 2;' }), 2);
  for (const name of ['a.ts', 'a.js']) rmSync(path(name));
  loader.forget();
  assert.equal((await failure()).code, 'MODULE_NOT_FOUND');
});

test('a module that a test writes and imports is read again for the next test file', async () => {
  const { load, root } = loaderProject({
    'main.ts': `export const result = (await import('./made.js')).default;`,
  });
  for (const value of [1, 2]) {
    writeFiles(root, { 'made.js': `export default ${value};` });
    assert.equal((await load()).result, value);
  }
});

test("loading neither uses nor disturbs a test's fakes of fs", async () => {
  const project = loaderProject({
    ...FILES,
    'a.ts': `export { n } from 'dep';`,
    'node_modules/dep/index.js': 'exports.n = () => 3;',
  });
  const real = { readFileSync: fs.readFileSync, openSync: fs.openSync, lstatSync: fs.lstatSync };
  const fake = () => assert.fail('a fake was called');
  Object.assign(fs, { readFileSync: fake, openSync: fake, lstatSync: fake });
  try {
    assert.equal(await run(project), 3);
    assert.equal(fs.readFileSync, fake);
  } finally {
    Object.assign(fs, real);
  }
});

test.run();
