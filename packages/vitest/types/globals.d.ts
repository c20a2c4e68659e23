// For a project with `globals: true` that has uninstalled Vitest.
/// <reference path="./index.d.ts" />

declare const suite: typeof import('vitest').suite;
declare const test: typeof import('vitest').test;
declare const describe: typeof import('vitest').describe;
declare const it: typeof import('vitest').it;
declare const expect: typeof import('vitest').expect;
declare const assert: typeof import('vitest').assert;
declare const expectTypeOf: typeof import('vitest').expectTypeOf;
declare const assertType: typeof import('vitest').assertType;
declare const vitest: typeof import('vitest').vitest;
declare const vi: typeof import('vitest').vi;
declare const beforeAll: typeof import('vitest').beforeAll;
declare const afterAll: typeof import('vitest').afterAll;
declare const beforeEach: typeof import('vitest').beforeEach;
declare const afterEach: typeof import('vitest').afterEach;
declare const aroundAll: typeof import('vitest').aroundAll;
declare const aroundEach: typeof import('vitest').aroundEach;
declare const onTestFailed: typeof import('vitest').onTestFailed;
declare const onTestFinished: typeof import('vitest').onTestFinished;
