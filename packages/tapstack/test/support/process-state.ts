// Makes pairs of files: one changes something that can be reached in the process, and the next reads it.
import * as fc from 'fast-check';
import * as assert from 'uvu/assert';
import { project, results } from './command.js';

const MODULES =
  'fs fs/promises os path util events http https net url crypto stream dns zlib assert timers'.split(' ');
const GLOBALS =
  `Array Object String Symbol Promise Map Date RegExp Error Math JSON Intl Uint8Array URL Buffer console
  process Response Headers ReadableStream AbortController TextEncoder EventTarget Blob performance crypto`.split(
    /\s+/,
  );

const isHolder = (value) => (typeof value === 'object' && value !== null) || typeof value === 'function';

/** Follows random keys down from a root, and gives the holder's expression and one of its keys. */
function place(root, picks) {
  const isModule = MODULES.includes(root);
  let holder = isModule ? process.getBuiltinModule(root) : globalThis;
  let code = isModule ? 'module' : 'globalThis';
  let key = isModule ? undefined : root;
  for (const pick of picks) {
    const inner =
      key === undefined
        ? holder
        : (Object.getOwnPropertyDescriptor(holder, key)?.value ?? (holder === globalThis && holder[key]));
    const keys = isHolder(inner)
      ? Object.getOwnPropertyNames(inner).filter((name) => !name.startsWith('_'))
      : [];
    // Plain functions are not watched, and neither is the list of Node's own loaded modules.
    if (
      keys.length === 0 ||
      (typeof inner === 'function' && !/^[A-Z]/.test(key ?? 'A')) ||
      key === 'moduleLoadList'
    )
      break;
    if (key !== undefined) code += `[${JSON.stringify(key)}]`;
    holder = inner;
    key = keys.includes('prototype') && pick % 2 === 0 ? 'prototype' : keys[pick % keys.length];
  }
  const imports = isModule ? `import module from 'node:${root}';` : '';
  return { imports, holder: code, key: JSON.stringify(key) };
}

const changes = [
  (holder, key) => `${holder}[${key}] = mark`,
  (holder, key) => `delete ${holder}[${key}]`,
  (holder, key) => `Object.defineProperty(${holder}, ${key}, { value: mark })`,
  (holder, key) => `Object.defineProperty(${holder}, ${key}, { get: () => mark, configurable: true })`,
  (holder) => `${holder}.added = mark`,
  (holder) => `Object.defineProperty(${holder}, 'added', { value: mark })`,
  (holder) => `Object.preventExtensions(${holder})`,
];

function pair([root, picks, change]) {
  const { imports, holder, key } = place(root, picks);
  const head = `import { test } from 'tapstack'; ${imports}\n`;
  return [
    `${head}const mark = Object.assign(() => {}, { marked: true });
    test('changes', (t) => { t.pass(); t.teardown(() => { try { ${changes[change](holder, key)}; } catch {} }); });`,
    `${head}test('reads', (t) => {
      const holder = ${holder};
      let value;
      try { value = holder[${key}]; } catch {}
      t.note([${key} in holder, typeof value, Object.isExtensible(holder)].join());
      t.is([value?.marked, holder.added], [undefined, undefined]);
    });`,
  ];
}

/** Each reader must see, after its changer in one process, what it sees in a process of its own. */
export async function compareWithOwnProcesses(seed, count) {
  const choice = fc.tuple(
    fc.constantFrom(...MODULES, ...GLOBALS),
    fc.array(fc.nat(1000), { minLength: 1, maxLength: 3 }),
    fc.nat(changes.length - 1),
  );
  const pairs = fc.sample(choice, { seed, numRuns: count, unbiased: true }).map(pair);
  const name = (index, half) => `${String(index).padStart(4, '0')}-${half}.test.js`;
  const folder = project(
    Object.fromEntries(
      pairs.flatMap(([changer, reader], index) => [
        [name(index, 'a'), changer],
        [name(index, 'b'), reader],
      ]),
    ),
  );
  // A first run goes by name.
  const together = await results(folder, '--jobs', '1');
  const apart = await results(folder, '--isolate', 'process', '*-b.test.js');
  for (const [index, [changer]] of pairs.entries()) {
    const seen = ({ files }) =>
      files[name(index, 'b')].tests.map(({ status, entries }) => ({ status, entries }));
    assert.is(seen(apart)[0]?.status, 'passed', changer);
    assert.equal(seen(together), seen(apart), changer);
  }
}
