// What is read from a function's source, judged by TypeScript's parser and by really constructing.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Tokens } from '@tapstack/assert/internal';
import { test } from 'uvu';
import { mock } from '../../src/index.js';
import { parametersOf } from '../../src/source/parameters.js';
import { Report } from '../support/report.js';

const require = createRequire(import.meta.url);
const ts = require('typescript');
const esbuild = createRequire(require.resolve('tsx'))('esbuild');

test("brackets and parameter names agree with TypeScript's parser on the compiler's own functions", () => {
  const text = readFileSync(require.resolve('typescript'), 'utf8');
  const file = ts.createSourceFile('typescript.js', text, ts.ScriptTarget.Latest);
  let judged = 0;
  const visit = (node) => {
    const source = (ts.isFunctionDeclaration(node) || ts.isArrowFunction(node)) && node.getText(file);
    if (source && source.length < 50_000 && !/super|#/.test(source.replace(/(["`]).*\1/g, ''))) {
      const wanted = node.parameters.map(({ name, dotDotDotToken }) =>
        ts.isIdentifier(name) ? `${dotDotDotToken ? '...' : ''}${name.text}` : '',
      );
      assert.deepEqual(parametersOf(new Function(`return (${source})`)()), wanted, source);
      const tokens = new Tokens(`(${source})`);
      assert.equal(tokens.partner(0), tokens.length - 1, source);
      judged++;
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  assert.ok(judged > 10_000, `${judged} functions`);
});

const SHOP = `
class Base { protected opened = true; }
class Shop extends Base {
  #sales = 0;
  stock: string[] = [];
  cache?: string;
  sell = () => { this.cache = 'sold'; };
  owner: string;
  constructor(readonly name: string) { super(); this.owner = 'Ada'; }
  count() { return this.#sales; }
  quietCount() { try { return this.#sales; } catch { return 0; } }
}
result.Shop = Shop;`;

const COMPILERS = [true, false].flatMap((useDefineForClassFields) =>
  ['ES2020', 'ES2022'].flatMap((target) => [
    [
      `tsc ${target} ${useDefineForClassFields}`,
      () => ts.transpile(SHOP, { target, useDefineForClassFields }),
    ],
    [
      `esbuild ${target} ${useDefineForClassFields}`,
      () =>
        esbuild.transformSync(SHOP, {
          loader: 'ts',
          target,
          keepNames: true,
          tsconfigRaw: { compilerOptions: { useDefineForClassFields } },
        }).code,
    ],
  ]),
);

test('a mock guards the very fields that a real instance has, whichever way the class was compiled', () => {
  for (const [compiler, compile] of COMPILERS) {
    const result: { Shop? } = {};
    new Function('result', compile())(result);
    const real = new result.Shop('corner');
    const sink = new Report();
    const shop = mock(result.Shop, { sink });
    const names = ['opened', 'stock', 'cache', 'sell', 'owner', 'name', 'unknown'];
    for (const name of names) Reflect.get(shop, name);
    shop.$assert();
    const guarded = sink.take().map((line) => /read (\w+)/.exec(line)[1]);
    assert.deepEqual(
      guarded,
      names.filter((name) => real[name] !== undefined),
      compiler,
    );
    assert.throws(() => shop.count(), TypeError);
    shop.$assert();
    assert.match(sink.takeFailure().message, /We don't touch/, compiler);
    shop.quietCount();
    shop.$assert();
    assert.match(sink.takeFailure().message, /We don't touch/, compiler);
  }
});

test.run();
