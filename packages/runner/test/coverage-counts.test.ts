import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { startCoverage } from '@tapstack/instrument';
import { test } from 'uvu';
import { ESM, loaderProject } from '../../loader/test/support/project.js';
import { createCoverage } from '../src/host/coverage/report.js';

async function measure(files: Record<string, string>, options = {}, beforeReport = (_path) => {}) {
  const { loader, load, root, path } = loaderProject({ ...ESM, ...files });
  const collector = startCoverage(loader);
  const coverage = createCoverage({
    root,
    cacheDir: '',
    testFiles: [],
    reporters: ['text', 'lcov'],
    ...options,
  });
  const { result } = await load('a.test.ts');
  coverage.add(JSON.parse(JSON.stringify(collector.take())));
  assert.deepEqual(collector.take(), []);
  beforeReport(path);
  return {
    result,
    loader,
    path,
    ...(await coverage.finish()),
    lcov: readFileSync(path('coverage/lcov.info'), 'utf8'),
  };
}

/** Ends each line with what lcov says of it: `L` its count, `B` those of its branches, `F` of its functions. */
function annotate(source: string, lcov: string): string {
  const rows = (kind: string) =>
    [...lcov.matchAll(new RegExp(`^${kind}:(.*)`, 'gm'))].map((row) => row[1].split(','));
  const calls = Object.fromEntries(rows('FNDA').map(([count, name]) => [name, count]));
  const counts = { L: rows('DA'), B: rows('BRDA'), F: rows('FN').map(([line, name]) => [line, calls[name]]) };
  const note = (text: string, index: number) => {
    const notes = Object.entries(counts).map(([mark, all]) => {
      const here = all.filter(([line]) => Number(line) === index + 1).map((row) => row.at(-1));
      return here.length > 0 ? ` ${mark}${here}` : '';
    });
    return notes.join('') ? `${text} //${notes.join('')}` : text;
  };
  return source.split('\n').map(note).join('\n');
}

function counts(name: string, annotated: string, calls: string, file = 'a.ts') {
  test(name, async () => {
    const source = annotated.replace(/ \/\/( [LBF][\d,]+)+$/gm, '');
    const { lcov } = await measure({
      [file]: source,
      'a.test.ts': `import * as a from './${file}'; ${calls}`,
    });
    assert.equal(annotate(source, lcov), annotated);
  });
}

counts(
  'lines, and both arms of an if with no else',
  `export function sign(n: number) { // F3
    if (n < 0) // L3 B0,3
      return -1 // L0
    else if (n > 0) return 1 // L3 B2,1
    const zero = 0, // L1
      alsoZero = -zero // L1
    return alsoZero // L1
  }
  export function never() {} // F0`,
  'a.sign(1); a.sign(2); a.sign(0);',
);

counts(
  'what follows a call that threw has not run',
  `function fail(): void { throw new Error('é😀'); } // L1 F1
  export function work() { // F1
    fail(); // L1
    console.log('unreached'); // L0
  }`,
  'try { a.work(); } catch {}',
);

counts(
  'ternaries, logic, defaults and switches',
  `export const pick = (a?: number, b = 2) => // L1 B1 F2
    a ? 'one' : a ?? (b || 0); // L2 B2,0,0,0,0
  export function kind(n: number, seen?: number[]) { // F2
    seen ??= []; // L2 B2
    switch (n) { // L2 B1,2,0
      case 0:
      case 1: return 'small'; // L2
      default: return 'large'; // L0
    }
  }`,
  'a.pick(1); a.pick(1, 1); a.kind(0); a.kind(1);',
);

counts(
  'loops, labels, try and generators',
  `export function* walk() { // F1
    outer:
    for (const n of [1, 2]) // L1
      while (n) continue outer; // L2
    try { // L1
      yield 1; // L1
      yield 2; // L0
    } catch {
      yield 3; // L0
    }
  }`,
  'a.walk().next();',
);

counts(
  'types, and the code that a transpiler adds, are not counted',
  `import type { X } from './none.js';
  interface Shape { area(): number }
  type Pick = Shape extends X ? 1 : 2;
  declare const injected: number;
  declare module 'x' { const a = 1; }
  export enum Color { Red } // L1
  export function over(a: string): void;
  export function over(a: unknown) {} // F0
  const note = (..._: unknown[]) => {}; // L1 F1
  export abstract class Base {
    abstract size: number;
    abstract grow(): void;
    #n = 1; // L1
    constructor(private readonly name: string) {} // F1
    get n() { return this.#n as number; } // L0 F0
    @note close() { using held = null; } // L0 F0
  }`,
  'new a.Base();',
);

counts(
  'CommonJS',
  `'use strict';
  exports.strict = function () { 'use strict'; return this; }; // L1 F0
  if (exports.strict) return; // L1 B1,0
  exports.late = 1; // L0`,
  'a.strict;',
  'a.cjs',
);

counts(
  'hints leave code out',
  `export function f(n: number) { // F1
    /* coverage ignore next */
    if (n < 0) { throw new Error(); }
    /* istanbul ignore else */
    if (n) n++; // L1 B1
    /* v8 ignore start */
    if (n > 9) n--;
    /* v8 ignore stop */
    /* c8 ignore next 2 */
    n++;
    n++;
    return n || /* c8 ignore next */ 0; // L1 B1
  }`,
  'a.f(1);',
);

test('counting changes neither names, nor functions sent as text, nor places in stacks', async () => {
  const { result, loader, path } = await measure({
    'a.ts': `const first = () => {}, second = class {};
      class A { field = () => {}; #own = () => {}; own = this.#own; }
      const third = (given = () => {}) => given; let fourth; fourth ??= () => {};
      const sent = new Function('return ' + ((n: number) => (n ? 1 : 2)))()(0);
      export const names = [first, second, new A().field, new A().own, third(), fourth].map((f) => f.name).concat(sent);
      export const stack = names ? new Error().stack : '';`,
    'a.test.ts': `import * as a from './a.js'; export const result = a;`,
  });
  assert.deepEqual(result.names, ['first', 'second', 'field', '#own', 'given', 'fourth', 2]);
  assert.ok(loader.mapStack(result.stack).includes(`${path('a.ts')}:6:36\n`));
});

const HALF = {
  'a.ts': 'export function f() {\n  return 1;\n}\nf();',
  'b.ts': 'f();\ng();',
  'a.test.ts': `import './a.js';`,
};

test('the table counts files that never loaded, and leaves out types, tests and configuration', async () => {
  const others = {
    'types.ts': 'export type T = 1;',
    'x.config.ts': 'f();',
    'test/aid.ts': 'f();',
    'dist/a.js': 'f();',
  };
  const { text, problems } = await measure(
    { ...HALF, ...others },
    { thresholds: { lines: 50, branches: 100 } },
  );
  assert.deepEqual(problems, []);
  assert.deepEqual(text.split('\n'), [
    'File        Lines  Branches  Functions  Not run',
    'a.ts       100.0%         -     100.0%',
    'b.ts         0.0%         -          -  1-2',
    'All files   50.0%         -     100.0%',
    '',
    'Coverage is in coverage/lcov.info',
  ]);
});

test('a threshold fails when it is missed, or when the figure is in doubt', async () => {
  const thresholds = { lines: 50.1 };
  const change = (path) => writeFileSync(path('a.ts'), 'f();');
  const { problems } = await measure({ ...HALF, 'c.ts': 'let = ;' }, { thresholds }, change);
  assert.deepEqual(
    problems.map(({ code }) => code),
    ['COVERAGE_TOO_LOW', 'COVERAGE_UNSURE', 'COVERAGE_UNSURE'],
  );
  assert.match(
    problems.map(({ message }) => message).join(),
    /0 of 3 lines.*a.ts changed.*c.ts is not counted/,
  );
  const empty = await measure({ 'a.test.ts': '' }, { thresholds });
  assert.match(empty.problems[0].message, /no code to measure/);
});

test.run();
