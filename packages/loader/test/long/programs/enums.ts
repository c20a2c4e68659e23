import { alone, LOG, type Programs } from './program.js';

const MEMBERS = {
  counted: 'A, B, C = 5, D',
  strings: `A = 'a', B = \`b\``,
  'from members': 'A = 1 << 2, B = A | 1, C = ~A, D = -B, E = (A + B) * 2, F',
  'joined strings': `A = 'a', B = A + 'b', C = \`\${A}c\``,
  'by its own name': `A = 'a', B = E.A, C = E['A']`,
  computed: `A = 'abc'.length, B = Math.max(1, 2)`,
  'odd names': `'a-b' = 1, 'c d' = 2, toString = 3`,
  'odd numbers': 'A = 1e21, B = 0.5, C = -0, D = 1 / 0, F = 2 ** 40',
  'from a local constant': 'A = text, B = count, C',
  'from an imported string enum': 'Drink = Base.Tea, tea = 1',
  'from an imported number enum': 'A = Level.High, B',
  'from an imported constant': `A = imported, B = \`\${imported}!\``,
  'through a namespace import': 'A = base.Base.Tea',
};
const BASE = `export enum Base { Tea = 'tea' } export enum Level { Low, High } export const imported = 'far';`;
const HEAD = `import { Base, Level, imported } from './base.js'; import * as base from './base.js'; const text = 't', count = 7;`;
const KIND = `export declare const enum Kind { A = 1, B = 'b' }`;

export const enums: Programs = {
  ...Object.fromEntries(
    Object.entries(MEMBERS).map(([name, members]) => [
      `enum: ${name}`,
      { main: `${HEAD} enum E { ${members} } export const result = Object.entries(E);`, base: BASE },
    ]),
  ),
  'enums merge': alone(`enum E { A = 'a' } enum E { B = A } export const result = Object.entries(E);`),
  'an enum in a function': alone(`function f() { enum E { A = 2, B } return E; } export const result = f();`),
  'an enum and a namespace merge': alone(
    `enum E { A } namespace E { export const b = () => E.A + 1; } export const result = [E.b(), Object.keys(E)];`,
  ),
  'namespaces merge': alone(`const rate = 99; namespace Tax { export const rate = 25 }
    namespace Tax { export const get = () => rate } export const result = Tax.get();`),
  'nested and dotted namespaces':
    alone(`const x = 0; namespace A.B { export const x = 1; export function f() { return x; } }
    namespace A { export namespace B { export const g = () => x + f(); } } export const result = A.B.g();`),
  'a variable of a namespace is its property':
    alone(`namespace N { export let n = 1; export const c = 1; export const get = () => [n, c]; }
    N.n = 2; (N as any).c = 3; export const result = N.get();`),
  'a pattern in a namespace': alone(
    'namespace N { export const { a, b: [c] } = { a: 1, b: [2] }; } export const result = N;',
  ),
  'a namespace merges with a class and a function':
    alone(`export class A {} export namespace A { export const x = 1; }
    function f() { return f.y; } namespace f { export const y = 2; } export const result = [A.x, f()];`),
  'a namespace of types leaves nothing': {
    main: `import * as a from './a.js'; export const result = Object.keys(a);`,
    a: 'export namespace T { export type U = 1; } export declare namespace D { const x: 1; } export const v = 1;',
  },
  'aliases of members': {
    main: `import { N } from './a.js'; import V = N.v; import T = N.T; export import W = N.v; const t: T = 1; export const result = [V, W, t];`,
    a: 'export namespace N { export const v = 3; export type T = 1; }',
  },
};

/** These are errors under `isolatedModules`. */
export const acrossFiles: Programs = {
  'a const enum before its declaration': alone(
    'const f = () => E.B; export const result = f(); const enum E { A, B }',
  ),
  'an ambient const enum': alone('declare const enum E { A = 4 } export const result = E.A;'),
  'a const enum in a declaration file': {
    main: `import { Kind } from './kinds.js'; export const result = [Kind.A, Kind['B'], Kind.A.toFixed(1)];`,
    'kinds.d.ts': KIND,
  },
  'a const enum through barrels': {
    main: `import { Sort, v } from './index.js'; import * as all from './index.js'; export const result = [Sort.A, all.Sort.B, v];`,
    index: `export * from './more.js'; export const v = 1;`,
    more: `export { Kind as Sort } from './kinds.js';`,
    kinds: KIND,
  },
  'a const enum in a namespace': {
    main: `import { N } from './kinds.js'; export const result = N.E.A;`,
    'kinds.d.ts': 'export declare namespace N { const enum E { A = 9 } }',
  },
  'a const enum of a package': {
    main: `import { Kind, v } from 'kinds'; export const result = [Kind.B, v];`,
    'node_modules/kinds/package.json': '{ "main": "index.js", "types": "types/index.d.ts" }',
    'node_modules/kinds/index.js': 'exports.v = 2;',
    'node_modules/kinds/types/index.d.ts': `export * from './kind'; export declare const v: number;`,
    'node_modules/kinds/types/kind.d.ts': KIND,
  },
  'a global const enum': {
    main: 'export const result = Everywhere.Here;',
    'globals.d.ts': 'declare const enum Everywhere { Here = 6 }',
  },
  "a const enum's module doesn't run": {
    main: `import { E } from './a.js'; import { seen } from './log.js'; export const result = [E.A, seen];`,
    a: `import { log } from './log.js'; log('a'); export const enum E { A = 3 }`,
    log: LOG,
  },
  'a const enum in a cycle': {
    main: `import { v } from './a.js'; export const enum E { A = 8 } export const result = v;`,
    a: `import { E } from './main.js'; export const v = E.A;`,
  },
  "re-exported types go, and their module doesn't run": {
    main: `import * as all from './index.js'; import { seen } from './log.js'; export const result = [Object.keys(all).sort(), seen];`,
    index: `export { Shape, Id } from './a.js'; import { T, v } from './b.js'; export { T, v }; export { Both, default as D } from './b.js';`,
    a: `import { log } from './log.js'; log('a'); export interface Shape {} type Id = 1; export { Id };`,
    b: 'export type T = 1; export const v = 1; export type Both = 1; export const Both = 1; export default interface D {}',
    log: LOG,
  },
  'an imported type as the default export': {
    main: `import * as b from './b.js'; export const result = Object.keys(b);`,
    a: 'export interface T {}',
    b: `import { T } from './a.js'; export default T; export const v = 1;`,
  },
};
