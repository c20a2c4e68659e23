import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { failures, project, results } from './support/command.js';

const json = JSON.stringify;
const check = (name: string, top: string, found: string, wanted: unknown) =>
  `import { test } from 'tapstack';\n${top}\ntest(${json(name)}, async (t) => { t.is(${found}, ${json(wanted)}); });\n`;

const SOUND = {
  'tsconfig.json': json({
    extends: './config/base.json',
    compilerOptions: { jsx: 'react', jsxFactory: 'h' },
  }),
  'config/base.json': json({ compilerOptions: { paths: { '@/*': ['../src/*'] } } }),
  'src/color.ts': 'export enum Color { Red, Green }',
  'src/count.ts': 'export let n = 0; export const up = () => { n++; };',
  'src/data.json': '{ "a": 1 }',
  'src/ping.ts': `import * as pong from './pong'; export function ping() { return 'ping'; } export const heard = pong.heard;`,
  'src/pong.ts': `import * as ping from './ping'; export const heard = ping.ping();`,
  'packages/lib/package.json': json({ name: '@org/lib', exports: './index.ts' }),
  'packages/lib/index.ts': `export const lib: string = 'linked';`,
  'node_modules/waits/package.json': json({ type: 'module', exports: './index.js' }),
  'node_modules/waits/index.js': 'export const late = await Promise.resolve(1);',
  'node_modules/both/package.json': json({ type: 'module', exports: './index.js' }),
  'node_modules/both/index.js': `export const named = 2; const whole = 3; export { whole as 'module.exports' };`,

  'a.test.mts': check('.mts', 'const n: number = await 1;', 'n', 1),
  'a.test.cts': `import tapstack = require('tapstack'); tapstack.test('.cts', (t) => { t.is(typeof module, 'object'); });`,
  'a.test.tsx': check('.tsx', 'const h = (tag: string) => tag;', '<b />', 'b'),
  'a.test.js': check('.js', `import { Color } from './src/color.js';`, 'Color.Green', 1),
  'a.test.mjs': check('.mjs', '', 'typeof this', 'undefined'),
  'a.test.cjs': `require('tapstack').test('.cjs', (t) => { t.is(require('./src/color').Color[0], 'Red'); });`,
  'resolve.test.ts': check(
    'extensions, paths, imports, JSON and linked packages',
    `import * as a from './src/color.js'; import * as b from './src/color.ts'; import * as c from './src/color';
    import * as d from '@/color'; import * as e from '#src/color'; import data from './src/data.json'; import { lib } from '@org/lib';`,
    `[new Set([a, b, c, d, e, await import('./src/' + 'color.js')]).size, data.a, lib]`,
    [1, 1, 'linked'],
  ),
  'live.test.ts': check('live bindings', `import { n, up } from '@/count'; up();`, 'n', 1),
  'again.test.ts': check('a fresh copy', `import { n, up } from '@/count'; up();`, 'n', 1),
  'cycle.test.ts': check('cycles', `import { heard } from '@/ping';`, 'heard', 'ping'),
  'using.test.ts': check(
    'using',
    'let closed = false; { using a = { [Symbol.dispose]() { closed = true; } }; }',
    'closed',
    true,
  ),
  'standard.test.ts': check(
    'standard decorators',
    'const twice = (f) => (n) => 2 * f(n); class A { @twice m(n) { return n; } }',
    'new A().m(2)',
    4,
  ),
  'legacy/tsconfig.json': json({
    compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
  }),
  'legacy/a.test.ts': check(
    'legacy decorators with metadata',
    `let seen; Reflect.metadata = (_, types) => () => { seen = types; }; const mark = () => {};
    @mark class A { constructor(date: Date) {} } delete Reflect.metadata;`,
    'seen[0].name',
    'Date',
  ),
  'déjà vu/a.test.ts': check(
    'its own place',
    `import { fileURLToPath } from 'node:url'; import { join } from 'node:path';`,
    `[fileURLToPath(import.meta.url), join(__dirname, 'a.test.ts')].map((path) => path === join(process.cwd(), 'déjà vu/a.test.ts'))`,
    [true, true],
  ),
  'names.test.ts': check(
    'parameters and #private',
    'const order = 1; function ship(order: string) {} class A { #p = order; }',
    `[String(ship), String(A).includes('#p')]`,
    ['function ship(order) {}', true],
  ),
  'packages.test.ts': check(
    'ES module packages',
    `import { late } from 'waits'; import { named } from 'both';`,
    `[late, named, require('both')]`,
    [1, 2, 3],
  ),
};

const BROKEN = {
  'syntax.test.ts': `import './src/syntax.js';`,
  'src/syntax.ts': 'type T = 1;\nconst = 2;',
  'name.test.ts': `import { Colour } from './src/color.js';\nColour;`,
  'absent.test.ts': `\nimport './src/absent.js';`,
  'stack.test.ts': `import { test } from 'tapstack';\nimport { fail } from './src/fail.js';\ninterface Gap {}\n\ntest('throws', () => fail());`,
  'src/fail.ts': `interface Gap {\n  a: 1;\n}\nexport function fail(): never {\n  throw new Error('boom');\n}`,
};

/** Says which of oxc's addons a process has loaded. */
const SPY = `module.exports = () => process.report.getReport().sharedObjects.filter((name) => name.includes("@oxc-"));`;

for (const [kind, type] of Object.entries({ 'an ESM': 'module', 'a CommonJS': undefined })) {
  test(`everything loads in ${kind} project, cold and warm, and what can't is explained`, async () => {
    const folder = project({
      'package.json': json({ type, imports: { '#src/*': './src/*.ts' } }),
      ...SOUND,
      ...BROKEN,
    });
    mkdirSync(join(folder, 'node_modules/@org'));
    symlinkSync(join(folder, 'packages/lib'), join(folder, 'node_modules/@org/lib'), 'junction');
    for (const _run of ['cold', 'warm']) {
      const { status, files, tests, summary, output } = await results(folder, '--jobs', '1');
      const sound = Object.keys(SOUND).filter((name) => name.includes('.test.'));
      const told = json(
        Object.values(files).flatMap((file) => [file, ...file.tests].flatMap(failures)),
        null,
        1,
      );
      assert.deepEqual([status, summary.passed, summary.failed], [1, sound.length, 4], told + output);

      const [syntax, name, absent] = ['syntax', 'name', 'absent'].map(
        (file) => failures(files[`${file}.test.ts`])[0],
      );
      assert.match(syntax.message, /Syntax error/);
      assert.match(name.message, /no export named "Colour".*It exports Color\./);
      assert.match(absent.message, /Cannot find module '.\/src\/absent.js'/);
      const [thrown] = failures(tests.throws);
      assert.deepEqual(
        [syntax, name, absent, thrown].map(({ detail }) => detail.place),
        ['src/syntax.ts:2:7', 'name.test.ts:1:10', 'absent.test.ts:2:8', 'src/fail.ts:5:9'],
      );
      assert.match(thrown.detail.stack, /at fail \(.*fail\.ts:5:9\)\n.*stack\.test\.ts:5:22/);
      assert.equal(tests.throws.line, 5);
    }
  });
}

test('a warm run loads no transpiler', async () => {
  const folder = project({
    'node_modules/spy/index.js': SPY,
    'a.test.ts': `import { test } from 'tapstack'; import loaded from 'spy'; import { writeFileSync } from 'node:fs';
      test('looks', (t) => { writeFileSync('loaded.json', JSON.stringify(loaded())); t.is(1, 1); });`,
  });
  const loaded = async () => {
    assert.equal((await results(folder)).status, 0);
    return JSON.parse(readFileSync(join(folder, 'loaded.json'), 'utf8'));
  };
  assert.match(String(await loaded()), /oxc-transform/);
  assert.deepEqual(await loaded(), []);
});

test.run();
