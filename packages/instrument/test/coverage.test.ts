import assert from 'node:assert/strict';
import { join } from 'node:path';
import { createLoader } from '@tapstack/loader/internal';
import istanbul from 'istanbul-lib-coverage';
import { test } from 'uvu';
import { scratch } from '../../../scripts/testing/scratch.js';
import { startCoverage } from '../src/coverage/collect.js';
import { fileCoverage } from '../src/coverage/file-coverage.js';
import { planProbes } from '../src/coverage/probes.js';

async function measure(files: Record<string, string>) {
  const root = scratch({ 'package.json': '{ "type": "module" }', ...files });
  const path = (name: string) => join(root, name);
  const loader = createLoader({ root, cacheDir: path('.cache'), shared: [] });
  const collector = startCoverage(loader);
  const { result } = await loader.openRegistry().load(path('a.test.ts'));
  const [{ hits }] = collector.take();
  const counters: number[] = [];
  for (let at = 0; at < hits.length; at += 2) counters[hits[at]] = hits[at + 1];
  return { result, loader, path, counters };
}

/** Ends each line with what istanbul says of it: `L` its count, `B` those of its branches, `F` of its functions. */
function annotate(source: string, data): string {
  const counts = {
    L: Object.entries(istanbul.createFileCoverage(data).getLineCoverage()),
    B: Object.entries(data.branchMap).map(([index, { line }]) => [line, data.b[index]]),
    F: Object.entries(data.fnMap).map(([index, { line }]) => [line, data.f[index]]),
  };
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
    const { counters } = await measure({
      [file]: source,
      'a.test.ts': `import * as a from './${file}'; ${calls}`,
    });
    assert.equal(annotate(source, fileCoverage(file, source, planProbes(file, source), counters)), annotated);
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

test.run();
