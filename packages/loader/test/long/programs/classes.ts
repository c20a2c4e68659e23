import { alone, LOG, type Programs } from './program.js';

export const classes: Programs = {
  'a field without a value': alone(`class A { x!: number; declare y: 1; static s: 1 }
    export const result = ['x' in new A(), 'y' in new A(), 's' in A];`),
  'a field meets an inherited setter':
    alone(`const seen: number[] = []; class A { set x(v: number) { seen.push(v); } }
    class B extends A { x = 1; } export const result = [Object.keys(new B()), seen];`),
  'a field that the parent has set':
    alone(`class A { constructor() { (this as any).x = 1; } } class B extends A { x!: number }
    export const result = new B().x;`),
  'fields and parameter properties':
    alone(`class A { b = (this as any).a; constructor(public a = 1, private c?: 2) {} }
    export const result = Object.entries(new A());`),
  'parameter properties after super':
    alone(`class A {} class B extends A { y = 2; constructor(readonly x: number) { const z = x; super(); this.y += z; } }
    export const result = Object.entries(new B(1));`),
  'abstract members and overloads':
    alone(`abstract class A { abstract x: 1; abstract m(): void; n(a: 1): 1; n(a: any) { return a; } }
    class B extends (A as any) {} export const result = [Object.keys(new B()), 'm' in new B(), new B().n(1)];`),
  'computed keys run once, in order':
    alone(`let n = 0; const key = () => 'k' + n++; class A { [key()] = 1; static [key()] = 2; [key()]() {} }
    new A(); export const result = [Object.keys(new A()), Object.keys(A), n];`),
  'static fields and blocks':
    alone(`class A { static a = 1; static { this.a++; } static b = this.a + 1; static c = () => this.name; }
    export const result = [A.a, A.b, A.c()];`),
  'extending Error': alone(`class Oops extends Error {} export const result = new Oops() instanceof Oops;`),
  'enumerable methods': alone(
    'class A { m() {} } const keys: string[] = []; for (const key in new A()) keys.push(key); export const result = keys;',
  ),
  'a script is strict or not': {
    main: `import './a.js'; export const result = (globalThis as any).wasStrict;`,
    a: '(globalThis as any).wasStrict = (function (this: unknown) { return this === undefined; })();',
  },
  using:
    alone(`const seen: string[] = []; const open = (name: string) => ({ [Symbol.dispose]() { seen.push(name); } });
    function f() { using a = open('a'), b = open('b'); seen.push('body'); } f(); export const result = seen;`),
};

const SYMBOL = `(Symbol as any).metadata ??= Symbol('Symbol.metadata');`;
const NOTE = `import { log, seen } from './log.js'; ${SYMBOL}
  const d = (_: any, c: any) => { log([c.kind, c.name, c.static, c.private]); c.addInitializer(() => log('init ' + c.name)); };`;
const MEMBERS = ['m() {}', 'f = 1', 'accessor a = 1', 'get g() { return 1; }', 'set s(v: 1) {}'];

export const standardDecorators: Programs = {
  ...Object.fromEntries(
    MEMBERS.flatMap((member) => [member, member.replace(/\b[mfags]\b/, '#$&')])
      .flatMap((member) => [member, `static ${member}`])
      .map((member) => [
        `@d ${member}`,
        { main: `${NOTE} @d class A { @d ${member} } new A(); export const result = seen;`, log: LOG },
      ]),
  ),
  'metadata is inherited':
    alone(`${SYMBOL} const tag = (k: string) => (_: any, c: any) => { c.metadata[k] = 1; };
    @tag('a') class A {} @tag('b') class B extends A {} class C extends B {}
    export const result = [A, B, C].map((x: any) => [x[(Symbol as any).metadata].a, x[(Symbol as any).metadata].b]);`),
  'a class is replaced': alone(`const sub = (c: any): any => class extends c { extra = 1; };
    @sub export class A { static self = () => A; } export const result = [(new A() as any).extra, A.self() === A];`),
  'an accessor without a decorator': alone(`class A { accessor x = 1; } const a = new A(); a.x++;
    export const result = [a.x, Object.keys(a)];`),
};

const RECORD = `export const seen: unknown[] = []; export const mark = (...args: any[]) => {};
  (Reflect as any).metadata = (key: string, value: any) => () => { seen.push([key, [value].flat().map((type: any) => type?.name ?? typeof type)]); };`;
const DECLARED = `export enum Text { A = 'a' } export enum Count { A } export enum Mixed { A, B = 'b' } export type Id = number;
  export type Word = 'a' | 'b'; export type List = string[]; export type Pair = [1, 2]; export type Call = () => void;
  export interface Shape {} export interface Callable { (): void } export class Db {} export abstract class Base {}
  export type Alias = Db; export type Maybe = string | null; export type Brand = string & { brand: 1 }; export type Box<T> = T;`;
const NAMES =
  'Text, Count, Mixed, Id, Word, List, Pair, Call, Shape, Callable, Db, Base, Alias, Maybe, Brand, Box';
const TYPES = [
  ...NAMES.split(', ').slice(0, -1),
  ...['Box<boolean>', 'Text.A', 'Db | null', 'Id | undefined', 'Db[]', 'Promise<Db>', 'Date', 'Map<Id, Db>'],
  ...[
    'ReadonlyArray<Id>',
    'Partial<Db>',
    'keyof Shape',
    'typeof Db',
    'bigint',
    'symbol',
    'unknown',
    `\`a\${Id}\``,
  ],
];
const USE = `import { mark, seen } from './record.js';`;

export const legacyDecorators: Programs = {
  ...Object.fromEntries(
    TYPES.map((type) => [
      `design:type of ${type}`,
      {
        main: `${USE} import { ${NAMES} } from './types.js'; class A { @mark x!: ${type}; @mark m(a: ${type}): ${type} { return a; } }
          export const result = seen;`,
        types: DECLARED,
        record: RECORD,
      },
    ]),
  ),
  'metadata of types in the same file': {
    main: `${USE} ${DECLARED} @mark class A { constructor(a: Text, b: Id, c: Shape, d: Db, ...e: Word[]) {} @mark async m() {}
      @mark get g(): Id { return 1; } } export const result = seen;`,
    record: RECORD,
  },
  'metadata of types that take a third file': {
    main: `${USE} import { Far, Derived, Copy } from './near.js';
      class A { @mark a!: Far; } class B { @mark b!: Derived; } class C { @mark c!: Copy; } export const result = seen;
      export { other } from './other.js';`,
    other: `import { mark } from './record.js'; import type { Far } from './near.js'; class D { @mark d!: Far; } export const other = 1;`,
    near: `import { Id, Callable, Text } from './types.js'; export type Far = Id; export interface Derived extends Callable {}
      export enum Copy { A = Text.A }`,
    types: DECLARED,
    record: RECORD,
  },
  'metadata through barrels, and of a global type': {
    main: `${USE} import Db, { Key, Text } from './index.js'; import './other.js';
      @mark class A { constructor(a: Key, b: Text, c: Db) {} } export const result = seen;`,
    other: `import { mark } from './record.js'; class B { @mark x!: GlobalId; }`,
    index: `export * from './types.js'; export type { Id as Key } from './types.js'; export { Db as default } from './types.js';`,
    'globals.d.ts': 'type GlobalId = string;',
    types: DECLARED,
    record: RECORD,
  },
  'metadata through a namespace import, and of a class imported as a type': {
    main: `${USE} import * as t from './types.js'; import type { Db } from './types.js';
      @mark class A { constructor(a: t.Text, b: t.Db, c: Db) {} } export const result = seen;`,
    types: DECLARED,
    record: RECORD,
  },
  'decorated classes that import each other': {
    main: `${USE} import { Db } from './db.js'; export class Service { @mark db!: Db; } export const result = seen;`,
    db: `import { mark } from './record.js'; import { Service } from './main.js'; export class Db { @mark owner!: Service; }`,
    record: RECORD,
  },
  "an interface in metadata doesn't load its module": {
    main: `import { mark } from './record.js'; import { seen } from './log.js'; import { Shape } from './a.js';
      class A { @mark x!: Shape } export const result = seen;`,
    a: `import { log } from './log.js'; log('a'); export interface Shape {}`,
    log: LOG,
    record: RECORD,
  },
  'the order of legacy decorators': {
    main: `import { log, seen } from './log.js'; const d = (n: string) => (log('make ' + n), (..._: any[]) => log(n));
      @d('a') @d('b') class A { @d('s') static s = 1; @d('f') f = 1; constructor(@d('c') c: 1) {} @d('m') m(@d('p') p: 1) {} }
      export const result = seen;`,
    log: LOG,
  },
  'a replaced class, seen from inside and outside': {
    main: `import B, { A } from './a.js'; export const result = [A.self() === A, (A as any).wrapped, A.early, (B as any).wrapped];`,
    a: `const sub = (c: any): any => Object.assign(function () {}, c, { wrapped: true });
      @sub export class A { static self = () => A; static early = typeof A; } @sub export default class {}`,
  },
};
