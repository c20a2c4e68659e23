import { alone, LOG, type Programs } from './program.js';

const TRY =
  'const attempt = (f: () => unknown) => { try { return f(); } catch (e: any) { return e.name; } };';
const PLAIN = {
  'node_modules/plain/index.js': `module.exports = function plain() { return 1; }; module.exports.named = 2;`,
  'node_modules/plain/index.d.ts': 'declare const plain: any; export = plain;',
};
const COMPILED = {
  'node_modules/compiled/index.js': `exports.__esModule = true; exports.default = 'inner'; exports.x = 1;`,
};

const EXPORTS = {
  constants: 'export const a = 1, b = a + 1, { c, d: [e = c] } = { c: 3, d: [] as number[] };',
  'a variable without a value': 'export let a: number; export var b = 1; b++;',
  'functions and classes': 'export class A {} export function b() { return 1; } export async function c() {}',
  renamed:
    'const a = 1; let b = 2; class C {} function d() {} export { a as x, a as y, b, C, d as default }; b = 3;',
  'before their declarations': 'export { a, B }; const a = 1; class B {}',
  'writes of every kind': `let a = 0, b = 0, c = 0; export let d = 0; export { a, b, c, d as e };
    [a] = [1]; ({ b } = { b: 2 }); c = 3; d++; d += 2;`,
  'a default value': 'export default 1 + 2;',
  'a default object': 'const a = 1; export default { a }',
  'a named default class': 'export default class A { static x = 1; } export const x = A.x;',
  'passed on': `export { v, v as w, default } from './b.js'; export * from './c.js'; export const shadowed = 'own';`,
  'a namespace passed on': `export * as b from './b.js'; import * as c from './c.js'; export { c };`,
  'nothing but types': 'export type T = 1;',
  'declared only': 'export declare const a: 1; export declare function f(): void; export const b = 1;',
};

export const modules: Programs = {
  ...Object.fromEntries(
    Object.entries(EXPORTS).map(([name, a]) => [
      `exports: ${name}`,
      {
        main: `import * as a from './a.js'; export const result = Object.keys(a).sort().map((key) => [key, (a as any)[key]]);`,
        a,
        b: 'export const v = 1; export default 2;',
        c: `export const star = 1, shadowed = 'star'; export default 3;`,
      },
    ]),
  ),
  'code above an import': {
    main: `(globalThis as any).flag = 'set'; import { flag } from './config.js'; export const result = flag;`,
    config: 'export const flag = (globalThis as any).flag;',
  },
  'the order of imports and re-exports': {
    main: `import { log, seen } from './log.js'; log(1); export * from './a.js'; log(2); import './b.js'; export const result = seen;`,
    a: `import { log } from './log.js'; log('a');`,
    b: `import { log } from './log.js'; log('b');`,
    log: LOG,
  },
  "an unused import doesn't run": {
    main: `import { seen } from './log.js'; import { a } from './a.js'; import { type T } from './a.js'; import {} from './a.js';
      let x: typeof a; export const result = seen;`,
    a: `import { log } from './log.js'; log('a'); export const a = 1; export type T = 1;`,
    log: LOG,
  },
  'what a cycle sees too early': {
    main: `import { early } from './a.js'; export const c = 1; export class K {} export function f() { return 2; } export const result = early;`,
    a: `import { c, K, f } from './main.js'; ${TRY} export const early = [attempt(() => c), attempt(() => K), attempt(() => f())];`,
  },
  'live bindings, and no this in a call': {
    main: `import { n, up, self } from './a.js'; up(); export const result = [n, { n }, typeof self(), typeof self\`\`];`,
    a: 'export let n = 1; export const up = () => n++; export function self(this: unknown, _?: unknown) { return this; }',
  },
  'the names of exported functions': alone(
    'export const a = () => {}; export let b = function () {}; export const result = [a.name, b.name];',
  ),
  'a default import of CommonJS': {
    main: `import plain from 'plain'; import compiled from 'compiled'; export const result = [plain, compiled];`,
    ...PLAIN,
    ...COMPILED,
  },
  'a namespace import of CommonJS': {
    main: `import * as plain from 'plain'; export const result = [typeof plain, plain.named, typeof plain.default];`,
    ...PLAIN,
  },
  'a dual package, imported both ways': {
    main: `import { build } from 'dual'; export const result = import('dual').then((later) => [build, later.build]);`,
    'node_modules/dual/package.json': '{ "exports": { "import": "./a.mjs", "require": "./a.cjs" } }',
    'node_modules/dual/a.mjs': `export const build = 'esm';`,
    'node_modules/dual/a.cjs': `exports.build = 'cjs';`,
  },
  'import() of a module that is loaded': {
    main: `import { one } from './a.js'; export const result = import('./a.js').then((a) => a.one === one);`,
    a: 'export const one = {};',
  },
  'asking for the variables of CommonJS': alone(
    'export const result = [typeof require, typeof __dirname, typeof module, typeof exports, typeof this];',
  ),
  'a .cts file among others': {
    main: `import a = require('./a.cjs'); export const result = [a.late, a.log];`,
    'a.cts': `const a: any = { log: ['first'] }; export = a; import { b } from './b.cjs'; a.late = b;`,
    'b.cts': 'export const b = 2;',
  },
};

export const commonjsOnly: Programs = {
  'a replaced export is seen inside its module, unless it is a function': {
    main: `import a = require('./a.js'); Object.assign(a, { c: () => 'fake', f: () => 'fake' }); export const result = a.both();`,
    a: `export const c = () => 'real'; export function f() { return 'real'; } export const both = () => [c(), f()];`,
  },
  'exports and module.exports beside import': {
    main: `import { a } from './a.js'; export const result = [a, require('./a.js').b, require('./b.js').name];`,
    a: 'export const a = 1; exports.b = 2;',
    b: `import { a } from './a.js'; module.exports = function named() { return a; };`,
  },
  'export = takes effect last': {
    main: `import a = require('./a.js'); export const result = a;`,
    a: 'var value = 1; export = value; value = 2;',
  },
  'the order of exports': {
    main: `export const result = Object.keys(require('./a.js'));`,
    a: 'export const z = 1; export function m() {} export class A {} export default 1;',
  },
};
