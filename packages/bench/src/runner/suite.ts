// The same suite, in the words of each runner.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const TESTS_PER_FILE = 10;
const CHECKS_PER_TEST = 5;
const APP_MODULES = 100;

export interface Dialect {
  head: string;
  parameter: string;
  check(found: string, wanted: string): string;
  tail?: string;
}

export interface Shape {
  files: number;
  /** Each file also imports the same 100 project modules and a large dependency. */
  heavy?: boolean;
}

const SHARED = `export interface Order { id: number; lines: { item: string; cents: number }[]; tags: string[] }

export function order(id: number): Order {
  return { id, lines: [{ item: 'tea', cents: 450 }, { item: 'cup', cents: id }], tags: ['new'] };
}
`;

export const ownModule = (file: number): string => `import type { Order } from './shared';

export function price(order: Order): { id: number; file: number; total: number; items: string[] } {
  const total = order.lines.reduce((sum, line) => sum + line.cents, 0);
  return { id: order.id, file: ${file}, total, items: order.lines.map((line) => line.item) };
}
`;

const appModule = (
  index: number,
): string => `${index > 0 ? `import { Service${index >> 1} } from './service-${index >> 1}';` : ''}
export interface Entry${index} { key: string; value: number }

export class Service${index} {
  private readonly entries: Entry${index}[] = [];
  ${index > 0 ? `readonly parent = new Service${index >> 1}();` : ''}
  add(key: string, value: number): this { this.entries.push({ key, value }); return this; }
  total(): number { return this.entries.reduce((sum, entry) => sum + entry.value, ${index}); }
}
`;

function testFile(file: number, { head, parameter, check, tail = '' }: Dialect, heavy: boolean): string {
  const tests = Array.from({ length: TESTS_PER_FILE }, (_, test) => {
    const checks = Array.from({ length: CHECKS_PER_TEST }, (_, step) => {
      const id = test * CHECKS_PER_TEST + step;
      const found = heavy
        ? `price(order(_.identity(${id}) + new app.Service0().total()))`
        : `price(order(${id}))`;
      return `  ${check(found, `{ id: ${id}, file: ${file}, total: ${450 + id}, items: ['tea', 'cup'] }`)};`;
    });
    return `test('prices order ${test}', (${parameter}) => {\n${checks.join('\n')}\n});`;
  });
  const imports = [
    head,
    `import { price } from '../src/own-${file}';`,
    "import { order } from '../src/shared';",
  ];
  if (heavy) imports.push("import * as app from '../src/app/index';", "import _ from 'lodash';");
  return `${imports.join('\n')}\n\n${tests.join('\n\n')}\n${tail}\n`;
}

export function write(folder: string, name: string, text: string): void {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}

export function writeSuite(folder: string, dialect: Dialect, { files, heavy = false }: Shape): void {
  write(folder, 'package.json', '{ "private": true, "type": "module" }');
  write(folder, 'src/shared.ts', SHARED);
  for (let file = 0; file < files; file++) {
    write(folder, `src/own-${file}.ts`, ownModule(file));
    write(folder, `test/file-${file}.test.ts`, testFile(file, dialect, heavy));
  }
  if (!heavy) return;
  const indexes = Array.from({ length: APP_MODULES - 1 }, (_, index) => index);
  for (const index of indexes) write(folder, `src/app/service-${index}.ts`, appModule(index));
  write(folder, 'src/app/index.ts', indexes.map((index) => `export * from './service-${index}';\n`).join(''));
}

/** The floor: the same comparisons in one plain JavaScript file, with no runner. */
export function writeFloor(folder: string, { files }: Shape): void {
  write(
    folder,
    'floor.cjs',
    `const { deepStrictEqual } = require('node:assert');
const order = (id) => ({ id, lines: [{ item: 'tea', cents: 450 }, { item: 'cup', cents: id }], tags: ['new'] });
const price = ({ id, lines }, file) => ({ id, file, total: lines.reduce((sum, line) => sum + line.cents, 0), items: lines.map((line) => line.item) });
let checks = 0;
for (let file = 0; file < ${files}; file++) {
  for (let id = 0; id < ${TESTS_PER_FILE * CHECKS_PER_TEST}; id++, checks++) deepStrictEqual(price(order(id), file), { id, file, total: 450 + id, items: ['tea', 'cup'] });
}
console.log(checks / ${CHECKS_PER_TEST} + ' passed');
`,
  );
}
