import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { test } from 'uvu';
import { type Files, scratch, writeFiles } from '../../../scripts/testing/scratch.js';
import { outputFolders } from '../src/resolve/output-folders.js';
import { type ResolveOptions, Resolver } from '../src/resolve/resolver.js';

const json = JSON.stringify;
const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, '']));

function project(files: Files, options: ResolveOptions = {}) {
  const root = scratch(files);
  const resolver = new Resolver(options);
  const short = (path: string) => relative(root, path).replaceAll(sep, '/');
  const find = (specifier: string, from = 'main.ts') => {
    const found = resolver.resolve(specifier, join(root, from), 'import');
    return typeof found === 'string' ? short(found) : undefined;
  };
  return { root, resolver, short, find };
}

test('imports and exports that point into outDir lead to the source, built or not', () => {
  const files = {
    'package.json': json({ name: 'me', exports: './dist/a.js', imports: { '#*': './dist/*.js' } }),
    'tsconfig.json': json({ compilerOptions: { outDir: 'dist' }, include: ['lib'] }),
    ...empty('lib/a.ts', 'lib/b.ts', 'dist/a.js'),
  };
  assert.deepEqual(
    ['#a', '#b', 'me', '#c'].map((name) => project(files).find(name)),
    ['lib/a.ts', 'lib/b.ts', 'lib/a.ts', undefined],
  );
});

test('a referenced package that has yet to be built is taken from its source', () => {
  const { root, find } = project({
    'app/tsconfig.json': json({ references: [{ path: '../lib' }] }),
    'lib/tsconfig.json': json({ compilerOptions: { outDir: 'out', rootDir: 'code' } }),
    'lib/package.json': json({ main: 'out/index.js' }),
    ...empty('lib/code/index.ts'),
  });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(join(root, 'lib'), join(root, 'node_modules/lib'), 'junction');
  assert.equal(find('lib', 'app/main.ts'), 'lib/code/index.ts');
});

test("rootDirs, jsconfig.json, a package's tsconfig field and references of references", () => {
  const paths = (to: string) => ({ compilerOptions: { paths: { it: [to] } } });
  const { find } = project({
    'roots/tsconfig.json': json({ compilerOptions: { rootDirs: ['src', 'made'] } }),
    'js/jsconfig.json': json(paths('./it.js')),
    'field/tsconfig.json': json({ extends: 'base' }),
    'node_modules/base/package.json': json({ tsconfig: 'strict.json' }),
    'node_modules/base/strict.json': json(paths('../../field/it.ts')),
    'deep/tsconfig.json': json({ files: [], references: [{ path: './all.json' }] }),
    'deep/all.json': json({ files: [], references: [{ path: './app.json' }, { path: '.' }] }),
    'deep/app.json': json({ include: ['src'], ...paths('it.ts') }),
    ...empty('roots/made/x/a.ts', 'js/it.js', 'field/it.ts', 'deep/it.ts'),
  });
  assert.equal(find('./a.js', 'roots/src/x/main.ts'), 'roots/made/x/a.ts');
  assert.equal(find('it', 'js/main.js'), 'js/it.js');
  assert.equal(find('it', 'field/main.ts'), 'field/it.ts');
  assert.equal(find('it', 'deep/src/main.ts'), 'deep/it.ts');
});

test('names with # and packages named like files', () => {
  const { find } = project(empty('c#/a#b.tsx', 'node_modules/chart.js/index.js', 'lib.js/index.js'));
  assert.equal(find('./a#b', 'c#/main.ts'), 'c#/a#b.tsx');
  assert.equal(find('chart.js', 'c#/main.ts'), 'node_modules/chart.js/index.js');
  assert.equal(find('./lib.js'), 'lib.js/index.js');
});

test("a front end's options, which dependencies follow only if it says so", () => {
  const files = {
    'tsconfig.json': json({ compilerOptions: { paths: { it: ['./a.ts'] } } }),
    'node_modules/dual/package.json': json({ exports: { node: './node.js', browser: './browser.js' } }),
    'node_modules/old/package.json': json({ main: 'main.js', module: 'module.js' }),
    ...empty('node_modules/dual/node.js', 'node_modules/dual/browser.js', 'a.ts', 'a.js', 'b.ts', 'c.vue'),
    ...empty('node_modules/old/main.js', 'node_modules/old/module.js', 'src/part/index.js'),
  };
  const options = {
    conditions: ['browser'],
    mainFields: ['module', 'main'],
    extensions: ['.js', '.vue'],
    moduleDirectories: ['node_modules', 'src'],
    tsconfigPaths: false,
  };
  const { find } = project(files, options);
  assert.deepEqual(
    ['dual', 'old', './a.js', './b.js', './c', 'part', 'it'].map((name) => find(name)),
    [
      'node_modules/dual/browser.js',
      'node_modules/old/module.js',
      'a.js',
      'b.ts',
      'c.vue',
      'src/part/index.js',
      undefined,
    ],
  );
  const from = 'node_modules/old/main.js';
  assert.equal(find('dual', from), 'node_modules/dual/node.js');
  assert.equal(
    project(files, { ...options, dependencies: 'same' }).find('dual', from),
    'node_modules/dual/browser.js',
  );
});

test('a module that appears after a miss is found', () => {
  const { root, find } = project({});
  assert.deepEqual([find('./late'), find('late')], [undefined, undefined]);
  writeFiles(root, empty('late/index.js', 'node_modules/late/index.js'));
  assert.deepEqual([find('./late'), find('late')], ['late/index.js', 'node_modules/late/index.js']);
});

const CHANGES: [string, string][] = [
  ...['src/a.js', 'src/a.json', 'src/a/index.js', 'src/a/lib/x.js', 'src/a/lib/x/index.js'],
  ...[
    'node_modules/p/index.js',
    'node_modules/p/sub.js',
    'node_modules/p/sub/index.js',
    'node_modules/p/lib/x.js',
  ],
  ...['node_modules/p.js', 'src/node_modules/p/index.js', 'src/node_modules/p/sub.json'],
].map((name) => [name, '']);
CHANGES.push(
  ['src/a/package.json', json({ main: 'lib/x' })],
  ['node_modules/p/package.json', json({ main: 'lib/x.js' })],
  ['node_modules/p/package.json', json({ exports: { '.': './lib/x.js', './sub': './index.js' } })],
  ['package.json', json({ imports: { '#i': 'p' } })],
  ['src/package.json', json({ name: 'p', exports: './a.js', imports: { '#i': './a.js' } })],
);
const SPECIFIERS = ['./a', './a/', 'p', 'p/sub', '#i'];
/** Longer than the time in which the store trusts no file. */
const settle = () => sleep(30);

test('after any change on disk, stored answers equal fresh ones, and the trace had named the change', async () => {
  const change = fc.constantFrom(...CHANGES);
  const cases = fc.sample(fc.tuple(fc.array(change, { minLength: 3, maxLength: 9 }), change, fc.boolean()), {
    seed: 1,
    numRuns: 80,
  });
  const projects = cases.map(([before, after, removes]) => ({
    root: scratch({ 'src/main.js': '', ...Object.fromEntries(before) }),
    cacheDir: scratch(),
    changed: removes ? before[0] : after,
    removes,
  }));
  await settle();
  for (const { root, cacheDir, changed, removes } of projects) {
    const from = join(root, 'src/main.js');
    const answers = (resolver: Resolver) =>
      SPECIFIERS.map((name) => resolver.resolve(name, from, 'require')).map(
        (found) => typeof found === 'string' && found,
      );
    const first = new Resolver({ cacheDir });
    const before = answers(first);
    const traces = SPECIFIERS.map((name) => first.trace(name, from, 'require'));
    const configs = first.configsOf(from);
    first.save();
    const path = join(root, changed[0]);
    if (removes) rmSync(path);
    else writeFiles(root, { [changed[0]]: changed[1] });
    const fresh = answers(new Resolver());
    assert.deepEqual(answers(new Resolver({ cacheDir })), fresh, changed[0]);
    for (const [index, { missing, read }] of traces.entries()) {
      const named = [...missing, ...read, ...configs, before[index]].some((at) =>
        `${path}${sep}`.startsWith(`${at}${sep}`),
      );
      assert.ok(named || before[index] === fresh[index], `${SPECIFIERS[index]} after ${changed[0]}`);
    }
  }
});

test('a warm run resolves without oxc-resolver, misses too', async () => {
  const built = fileURLToPath(new URL('../dist/internal.cjs', import.meta.url));
  const root = scratch({
    ...empty('dir/index.ts', 'node_modules/p/index.js'),
    'run.cjs': `const resolver = new (require(${json(built)}).Resolver)({ cacheDir: ${json(scratch())} });
      const found = ['./dir', 'p', 'none'].map((name) => typeof resolver.resolve(name, __filename, 'require'));
      resolver.save(); console.log(found.join(), Object.keys(require.cache).some((name) => name.includes('oxc-resolver')));`,
  });
  await settle();
  const run = () => execFileSync(process.execPath, [join(root, 'run.cjs')], { encoding: 'utf8' }).trim();
  assert.deepEqual([run(), run()], ['string,string,object true', 'string,string,object false']);
});

const BROKEN: [file: string, text: string, place: string, words: RegExp][] = [
  ['tsconfig.json', '{\n  // note\n  "a": 1\n  "b": 2\n}', '4:3', /comma expected/],
  ['tsconfig.json', '{\n  "a": tru\n}', '2:8', /not valid JSON/],
  ['tsconfig.json', '{ "compilerOptions": {\n', '2:1', /close brace expected/],
  ['tsconfig.json', '{ "compilerOptions": {\n"target": 5 } }', '2:1', /a string as "target"/],
  ['tsconfig.json', '{\n"include": "src" }', '2:1', /a list of strings as "include"/],
  ['tsconfig.json', '{ "compilerOptions": { "paths": {\n"*/*": ["./*"] } } }', '2:1', /at most one/],
  ['base.json', '\n[]', '2:1', /must hold an object/],
  ['package.json', '{\n  "type": "module",\n}', '3:1', /not valid JSON/],
  ['package.json', '', '1:1', /value expected/],
  ['node_modules/p/package.json', '{\n  // note\n}', '2:3', /invalid comment/],
];

test('a broken config gets one error with its line, and is watched', () => {
  for (const [file, text, place, words] of BROKEN) {
    const { root, find, resolver } = project({
      'tsconfig.json': json({ extends: './base' }),
      'base.json': '',
      [file]: text,
    });
    assert.throws(() => find('p'), {
      code: 'LOAD_BAD_CONFIG',
      place: `${join(root, file)}:${place}`,
      message: words,
    });
    assert.ok(
      file.startsWith('node_modules') || resolver.configsOf(join(root, 'main.ts')).includes(join(root, file)),
    );
  }
});

test('output folders come through extends and references, and a broken config has none', () => {
  const { root, short } = project({
    'tsconfig.json': json({ extends: './config/base.json', references: [{ path: './part' }] }),
    'config/base.json': json({ compilerOptions: { outDir: '../lib' } }),
    'part/tsconfig.json': json({ compilerOptions: { declarationDir: 'types' } }),
    'broken/tsconfig.json': '{',
  });
  assert.deepEqual(outputFolders(root).map(short), ['lib', 'part/types']);
  assert.deepEqual(outputFolders(join(root, 'broken')), []);
});

test.run();
