import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'uvu';
import { ESM, loaderProject } from './support/project.js';

/** Each case is a folder of plain ES modules, and Node itself says what the result must be. */
const CASES: Record<string, Record<string, string>> = {
  'live bindings': {
    main: `import { n, up } from './a.js'; import * as a from './a.js'; up(); export const result = [n, a.n];`,
    a: 'export let n = 1; export function up() { n++; }',
  },
  'strict code with no this': {
    main: `import { self } from './a.js'; let threw; try { undeclared = 1; } catch { threw = true; }
      export const result = [typeof this, typeof self(), threw, typeof module, typeof exports];`,
    a: 'export function self() { return this; }',
  },
  'imports run first and in order': {
    main: `log('main'); import { log, seen } from './log.js'; export * from './a.js'; import './b.js'; export const result = seen;`,
    log: 'export const seen = []; export const log = (x) => seen.push(x);',
    a: `import { log } from './log.js'; log('a');`,
    b: `import { log } from './log.js'; log('b');`,
  },
  'hoisted functions and import * through a cycle': {
    main: `import { early } from './a.js'; import { c } from './c.js';
      export function f() { return c(); } export default function () { return 'd'; }
      export const late = 1; export const result = early;`,
    a: `import * as main from './main.js'; let tdz; try { main.late; } catch (e) { tdz = e.name; }
      export const early = [main.f(), main.default(), tdz];`,
    c: `export function c() { return 'c'; }`,
  },
  'names of default exports': {
    main: `import a from './a.js'; import b from './b.js'; import c from './c.js'; import d from './d.js'; import e from './e.js';
      export const result = [a.name, b.name, c.name, d.name, e];`,
    a: 'export default async function* () {}',
    b: 'export default class {}',
    c: 'export default () => {};',
    d: 'export default function named() {}',
    e: 'export default (function () { return 5; })();',
  },
  'a default and a namespace in one statement': {
    main: `import d, * as a from './a.js'; export const result = [d, a.x, \`\nimport q, * as r from "s";\n\`];`,
    a: 'export default 1; export const x = 2;',
  },
  'stars: sorted, shadowed, ambiguous, circular and without the default': {
    main: `import * as all from './all.js'; export const result = [Object.entries(all), all[Symbol.toStringTag], Object.getPrototypeOf(all)];`,
    all: `export * from './a.js'; export * from './b.js'; export const own = 'all';`,
    a: `export const z = 1, own = 'a', both = 'a'; export default 1; export * from './all.js'; export { same } from './c.js';`,
    b: `export const both = 'b', m = 2; export * from './c.js';`,
    c: 'export const same = 3;',
  },
  'a star through a cycle, before its module has run': {
    main: `import { got } from './all.js'; export const result = got;`,
    all: `export * from './a.js'; export * from './b.js';`,
    a: `import { f } from './all.js'; export const got = f();`,
    b: 'export function f() { return 7; }',
  },
  'stars of built-ins': {
    main: `import { join, ns } from './a.js'; export const result = [join('a'), ns.default.sep === ns.sep];`,
    a: `export * from 'node:path'; export * as ns from 'path';`,
  },
  'odd names': {
    main: `import { "a b" as x, __proto__ as p, "é\\"" as q, then2 } from './a.js'; export const result = [x, p, q, { then2 }];`,
    a: `const v = 1; export { v as "a b", v as __proto__, v as "é\\"", v as then2 };`,
  },
  'shadowed imports': {
    main: `import { x } from './a.js'; const f = (x) => x; const g = ({ x = 3 }) => x; class A { x = x; static x() {} }
      export const result = [f(2), g({}), new A().x, { x }.x, (() => { { var x = 9; } return x; })()];`,
    a: 'export const x = 1;',
  },
  'scopes of every kind': {
    main: `import { x, y } from './a.js'; const seen = [];
      for (const x of [2]) seen.push(x); try { throw 3; } catch (x) { seen.push(x); } switch (x) { case 1: let x = 4; seen.push(x); }
      seen.push((function x() { return typeof x; })(), (class x { static v = typeof x; }).v, ((a = x) => { var x; return a; })());
      x: for (;;) break x; class A { static { var x = 5; seen.push(x); } [x] = y; }
      const { [x]: z = y, ...rest } = {}; export const result = [seen, new A(), z, x?.toFixed(1)];`,
    a: 'export const x = 1, y = 6;',
  },
  'minified code, and code without semicolons': {
    main: `import{f as a,t,C}from"./a.js";import d from"./d.js";let n=1
      a()
      t\`x\`
      if(n)a();else a()
      let m=n
      import"./a.js"
      [0].map(a)
      export{m};export const result=[a(),new C instanceof C,a?.(),d]`,
    a: 'let n=0;export function f(){return++n}export const t=f;export class C{}',
    d: 'export/* default */default(1,2)\nexport{}',
  },
  'a default function with comments, and a class that reads its name': {
    main: `import a from './a.js'; import b from './b.js'; export const result = [a(), b.seen];`,
    a: 'export default function /* ( */ () { return 1 }',
    b: 'export default class { static seen = this.name }\n[1]',
  },
  'an expression that nests deeply': {
    main: `import { x } from './a.js'; export const result = ${Array(3000).fill('x').join('+')};`,
    a: 'export const x = 1;',
  },
  'imports cannot be assigned': {
    main: `import { x } from './a.js'; import * as a from './a.js';
      export const result = [() => { a.x = 2; }].map((f) => { try { f(); } catch (e) { return [e.name, x]; } });`,
    a: 'export let x = 1;',
  },
  'top-level await lets siblings go on': {
    main: `import { seen } from './log.js'; import './a.js'; import './b.js'; seen.push('main'); export const result = seen;`,
    log: 'export const seen = [];',
    a: `import { seen } from './log.js'; seen.push('a1'); await new Promise((r) => setTimeout(r)); seen.push('a2');`,
    b: `import { seen } from './log.js'; seen.push('b');`,
  },
  'top-level await that could be read as a call or an index': {
    main: `import a from './a.js'; import b from './b.js'; import c from './c.js'; export const result = [a, b, c];`,
    a: 'export default await (async () => 1)();',
    b: 'export default await [2];',
    c: 'let sum = 0; for await (const n of [1, 2]) sum += n; export default sum;',
  },
  'computed and concurrent import()': {
    main: `const name = 'a'; const [x, y] = await Promise.all([import(\`./\${name}.js\`), import(new URL('a.js', import.meta.url))]);
      const z = await import('./a.js?again'); export const result = [x === y, x.n, z.o === x.o];`,
    a: 'export const n = await 4, o = {};',
  },
  'a module that threw throws the same again': {
    main: `const a = await import('./a.js').catch((e) => e); const b = await import('./b.js').catch((e) => e);
      const c = await import('./none.js').catch((e) => e.code); export const result = [a.message, a === b, c];`,
    a: `throw new Error('once');`,
    b: `import './a.js';`,
  },
  'import.meta': {
    main: `export const result = [import.meta.url, import.meta.dirname, import.meta.filename, import.meta.resolve('./x.png'), import.meta.resolve('fs')];`,
  },
  'its own require and __dirname, a hashbang, and our names in its text': {
    main: `#!/usr/bin/env node\nimport { createRequire } from 'node:module'; const require = createRequire(import.meta.url);
      const __dirname = 1; export const result = [typeof require('fs').stat, __dirname, '__tapstack_import_0__'];`,
  },
};

const files = Object.fromEntries(
  Object.values(CASES).flatMap((modules, index) =>
    Object.entries(modules).map(([name, text]) => [`é ${index}/${name}.js`, text]),
  ),
);
const project = loaderProject({
  ...ESM,
  ...files,
  'judge.js': `const all = []; for (let i = 0; i < ${Object.keys(CASES).length}; i++) all.push((await import(\`./é \${i}/main.js\`)).result);
    console.log(JSON.stringify(all));`,
});
const wanted = JSON.parse(execFileSync(process.execPath, [project.path('judge.js')], { encoding: 'utf8' }));

for (const [index, name] of Object.keys(CASES).entries()) {
  test(`as in Node: ${name}`, async () => {
    for (const loader of [project.loader, project.loader, project.another()]) {
      const { result } = await loader.openRegistry().load(project.path(`é ${index}/main.js`));
      assert.deepEqual(JSON.parse(JSON.stringify(result)), wanted[index]);
    }
  });
}

test.run();
