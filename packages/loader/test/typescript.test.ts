import assert from 'node:assert/strict';
import { test } from 'uvu';
import { ESM, loaderProject, resultOf } from './support/project.js';

const tsconfig = (compilerOptions: object) => ({ 'tsconfig.json': JSON.stringify({ compilerOptions }) });
const LEGACY = tsconfig({ experimentalDecorators: true });
const RECORD = `export const seen: any[] = []; export const mark = (..._: any[]) => {};
  (Reflect as any).metadata = (key: string, value: any) => () => { seen.push([key, [value].flat().map((type) => type?.name)]); };`;

test.after.each(() => Reflect.deleteProperty(Reflect, 'metadata'));

for (const [kind, base] of Object.entries({ 'an ESM': ESM, 'a CommonJS': { 'package.json': '{}' } })) {
  test(`enums, namespaces, using and JSON in ${kind} project`, async () => {
    const result = await resultOf({
      ...base,
      'main.ts': `import { Color, Flag, Space } from './a'; import data from './data.json' with { type: 'json' };
        const log: string[] = [];
        { using a = { [Symbol.dispose]: () => log.push('closed') }; log.push('used'); }
        { await using b = { [Symbol.asyncDispose]: async () => { log.push('async') } }; }
        Space.up();
        export const result = [Color.Green, Color[0], Flag.On, Space.n, data.a, log, __dirname === import.meta.dirname];`,
      'a.ts': `export enum Color { Red, Green } export const enum Flag { On = 4 }
        export namespace Space { export let n = 1; export function up() { n++; } }`,
      'data.json': '\ufeff{ "a": 1 }',
    });
    assert.deepEqual(result, [1, 'Red', 4, 2, 1, ['used', 'closed', 'async'], true]);
  });

  test(`every extension in ${kind} project`, async () => {
    const result = await resultOf({
      ...base,
      ...tsconfig({ jsx: 'react', jsxFactory: 'h' }),
      'main.ts': `import a from './a.mjs'; import b from './b.cjs'; import c from './c.js'; import d from './d.mjs';
        import e from './e.cjs'; import f from './f.js'; import g from './g.cts'; import h = require('./g.cts');
        export const result = [a, b, c, d, e, f, g, h];`,
      'a.mts': 'export default 1 as number;',
      'b.cts': 'const b: number = 2; export = b;',
      'c.tsx': 'const h = (tag: string) => tag; export default <three />;',
      'd.mjs': 'export default 4;',
      'e.cjs': 'with ({ n: 5 }) module.exports = n; return;',
      'f.js': 'export default 6;',
      'g.cts': `import f from './f.js'; export = f + 1;`,
    });
    assert.deepEqual(result, [1, 2, 'three', 4, 5, 6, 7, 7]);
  });

  test(`standard decorators in ${kind} project`, async () => {
    const result = await resultOf({
      ...base,
      'main.ts': `import { twice, kinds, note } from './a.js';
        @note export class A { #p = 2; @note accessor n = 1; @twice m(order: number) { return order + this.#p; } }
        export const result = [new A().m(1), new A().n, A.name, kinds];`,
      'a.ts': `export const kinds: string[] = []; export const note = (_: unknown, c: DecoratorContext) => { kinds.push(c.kind); };
        export const twice = (f: any) => function (this: any, x: number) { return 2 * f.call(this, x); };`,
    });
    assert.deepEqual(result, [6, 1, 'A', ['accessor', 'class']]);
  });
}

test('metadata follows types, and classes that import each other fail as ES modules do', async () => {
  const files = {
    ...tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true, lib: ['es5'], types: [] }),
    'record.ts': RECORD,
    'main.ts': `import { mark, seen } from './record'; import { Db, Id, Options } from './db';
      @mark export class Service { constructor(db: Db, options: Options, id: Id) {} }
      export const result = seen;`,
    'db.ts': `import { mark } from './record'; import { Service } from './main';
      export type Id = number; export interface Options {} export class Db { @mark owner!: Service; }`,
  };
  assert.deepEqual(await resultOf(files), [
    ['design:type', [undefined]],
    ['design:paramtypes', ['Db', 'Object', 'Number']],
  ]);
  assert.match((await loaderProject({ ...ESM, ...files }).failure()).message, /before initialization/);
});

test('legacy decorators beside a top-level using', async () => {
  const main = `using r = null; const seen: string[] = []; const d = (_: any, key: string) => { seen.push(key); };
    class A { @d m() {} } export const result = seen;`;
  assert.deepEqual(await resultOf({ ...LEGACY, 'main.ts': main }), ['m']);
});

test('parameters keep their names and #private stays native', async () => {
  const main = `const order = 1; export function ship(order: string) {} class A { #p = order; }
    export const result = [String(ship), String(A).includes('#p')];`;
  for (const config of [{}, tsconfig({ target: 'es2017' })]) {
    assert.deepEqual(await resultOf({ ...config, 'main.ts': main }), ['function ship(order) {}', true]);
  }
});

test('class fields follow the target and useDefineForClassFields', async () => {
  const main = { 'main.ts': `class A { x!: number } export const result = 'x' in new A();` };
  assert.equal(await resultOf(main), true);
  assert.equal(await resultOf({ ...main, ...tsconfig({ target: 'ES2020' }) }), false);
  assert.equal(
    await resultOf({ ...main, ...tsconfig({ target: 'ES2020', useDefineForClassFields: true }) }),
    true,
  );
});

test('a type may be re-exported without the word type, but a typo may not', async () => {
  const project = loaderProject({
    'main.ts': `import * as all from './index'; export const result = Object.keys(all);`,
    'index.ts': `export { Shape, area } from './more'; export { Kind } from './kinds'; export * from './only-types';`,
    'more.ts': `export * from './shape';`,
    'shape.ts': 'export interface Shape {} export const area = 1;',
    'kinds.d.ts': 'export type Kind = string;',
    'only-types.ts': 'export type T = 1;',
    'typo.ts': `export { aera } from './more';`,
  });
  assert.deepEqual((await project.load()).result, ['area']);
  assert.equal((await project.failure('typo.ts')).code, 'LOAD_NO_EXPORT');
});

test('the automatic JSX runtime comes from jsxImportSource', async () => {
  const files = {
    ...tsconfig({ jsx: 'react-jsx', jsxImportSource: 'view' }),
    'node_modules/view/jsx-runtime.js': 'exports.jsx = (tag, props) => [tag, props];',
    'main.tsx': 'export const result = <a b={1} />;',
  };
  assert.deepEqual(await resultOf(files, 'main.tsx'), ['a', { b: 1 }]);
});

test('CommonJS: cycles, require of TypeScript, require.cache and module.parent', async () => {
  const result = await resultOf(
    {
      'main.js': `exports.early = 1; const a = require('./a'); const typed = require('./typed');
        const first = require('./count'); delete require.cache[require.resolve('./count')];
        let missing; try { require('absent'); } catch (error) { missing = error.code; }
        exports.result = [a.saw, typed.default, typed.__esModule, first === require('./count'), missing,
          !module.parent || require.main === module, this === exports];`,
      'a.js': `exports.saw = require('./main').early;`,
      'typed.ts': 'export default 2 as number;',
      'count.js': 'module.exports = {};',
    },
    'main.js',
  );
  assert.deepEqual(result, [1, 2, true, false, 'MODULE_NOT_FOUND', false, true]);
});

test('files with a byte order mark, CRLF or UTF-16 read like clean ones', async () => {
  const text = '\ufeffexport default `é\r\n`;\r\n';
  const result = await resultOf({
    'tsconfig.json': '\ufeff{ // note\r\n "compilerOptions": { /* a */ "paths": { "@/*": ["./*"], }, }, }',
    'main.ts': `import a from '@/a'; import b from './b'; export const result = [a, b];`,
    'a.ts': text,
    'b.ts': Buffer.from(text, 'utf16le'),
  });
  assert.deepEqual(result, ['é\n', 'é\n']);
});

test.run();
