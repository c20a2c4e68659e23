import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'uvu';
import { z } from 'zod';
import { assignable, defineConstants, fileStore } from '../src/index.js';
import { memoryStore } from './support/stores.js';

const settings = () =>
  defineConstants({
    name: 'Ledger',
    size: assignable(25),
    theme: assignable('light'),
    any: assignable(null),
  });

test('opens a document of format 1', async () => {
  const wanted = {
    plain: { text: 'Zoë', list: [1.5, true, null] },
    date: new Date('2030-01-31T09:00Z'),
    big: -123456789012345678901234567890n,
    bytes: Uint8Array.of(1, 2, 255),
    buffer: Buffer.from('hi'),
    map: new Map([[1, new Set(['a'])]]),
    odd: [Number.NaN, -0, undefined],
    lookalike: { $date: 'soon' },
  };
  const cn = defineConstants(Object.fromEntries(Object.keys(wanted).map((name) => [name, assignable(null)])));
  await cn.$load(fileStore(new URL('fixtures/format-1.json', import.meta.url)));
  assert.deepEqual({ ...cn }, wanted);
});

test('any value comes back as it went in', async () => {
  const key = fc.constantFrom('a', '$date', '$object', '$set', '$undefined', '__proto__', '"\n');
  const values = [
    fc.string({ unit: 'binary' }),
    fc.double(),
    fc.bigInt(),
    fc.date({ noInvalidDate: true }),
    fc.uint8Array(),
    fc.constantFrom(null, undefined, true),
  ];
  const property = fc.asyncProperty(
    fc.anything({ key, values, withMap: true, withSet: true, maxDepth: 3 }),
    async (value) => {
      const [store, writer, reader] = [memoryStore(), settings(), settings()];
      writer.any = value;
      await writer.$save(store);
      await reader.$load(store);
      assert.deepEqual(reader.any, value);
      assert.equal(JSON.parse(store.text).$format, 1);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('writes only its own assignments, once, and leaves the rest to the character', async () => {
  const store = memoryStore(
    '// mine\n{\n\t"size": 5, // small\n\t"id": 12345678901234567890123 // theirs\n}\n',
  );
  const [one, other] = [settings(), settings()];
  one.$loadEnv({ env: { ANY: 'from the environment' } });
  one.size = 6;
  using _ = one.$override({ size: 99 });
  await one.$save(store);
  assert.match(store.text, /"size": 6,/);
  other.size = 7;
  await other.$save(store);
  one.theme = 'dark';
  await one.$save(store);
  assert.equal(
    store.text,
    '// mine\n{\n\t"size": 7, // small\n\t"id": 12345678901234567890123, // theirs\n\t"$format": 1,\n\t"theme": "dark"\n}\n',
  );
  const backup = memoryStore();
  await one.$save(backup);
  assert.equal(backup.text, '{\n  "$format": 1,\n  "size": 6,\n  "theme": "dark"\n}\n');
});

test('sets and removes keys in any layout, and keeps every comment', async () => {
  const gap = fc.constantFrom('', ' ', '\n  ', '\r\n', ' // note, "a"\n', '/* note, */');
  const names = ['a', 'b', 'c', 'd'];
  const layout = fc.record({
    present: fc.subarray(names),
    set: fc.subarray(names),
    removed: fc.subarray(names),
    gaps: fc.array(gap, { minLength: 9, maxLength: 9 }),
    comma: fc.boolean(),
  });
  const property = fc.asyncProperty(layout, async ({ present, set, removed, gaps, comma }) => {
    const body = present.map((name, at) => `${gaps[at]}"${name}": 1${gaps[at + 4]}`).join(',');
    const store = memoryStore(`{${body}${comma && body ? ',' : ''}${gaps[8]}}`);
    const comments = store.text.split('note').length;
    const [writer, reader] = [0, 0].map(() =>
      defineConstants(Object.fromEntries(names.map((name) => [name, assignable(0)]))),
    );
    for (const name of set) writer[name] = 2;
    for (const name of removed) writer.$reset(name);
    await writer.$save(store);
    await reader.$load(store);
    const wanted = (name) =>
      removed.includes(name) ? 0 : set.includes(name) ? 2 : Number(present.includes(name));
    assert.deepEqual(Object.values(reader), names.map(wanted));
    assert.equal(store.text.split('note').length, comments);
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

test('loads what people write', async () => {
  const cn = defineConstants({
    name: 'Ledger',
    due: assignable(new Date(0)),
    id: assignable(0n),
    tags: assignable(new Set()),
    any: assignable(null),
  });
  const text =
    '\uFEFF{ /* c */ "name": "x", "due": "2030-01-31", "id": 12345678901234567890, "tags": ["a",], "__proto__": { "bad": 1 }, "any": { "__proto__": { "bad": 1 } }, }';
  await cn.$load(memoryStore(text));
  assert.deepEqual(
    [cn.name, cn.due, cn.id, cn.tags],
    ['Ledger', new Date('2030-01-31'), 12345678901234567890n, new Set(['a'])],
  );
  assert.deepEqual([{}.bad, cn.bad, cn.any.bad], [undefined, undefined, undefined]);
  for (const empty of [undefined, '', '// nothing yet']) {
    await cn.$load(memoryStore(empty));
    assert.equal(cn.id, 0n);
  }
});

test('leaves a damaged or newer document untouched, and says where and why', async () => {
  const cases = [
    ['{\n  "size": 5\n  "theme": "dark"\n}', /^memory:3:3: a comma is missing/],
    ['{ "size": 5', /a } is missing/],
    ["{ 'size': 5 }", /straight double quotes/],
    ['{ "theme": "C:\\data" }', /backslash/],
    ['{\u00a0"size": 5 }', /U\+00A0/],
    ['{ "size": 5, "size": 6 }', /1:14: "size" appears twice/],
    ['[1]', /must be an object/],
    ['{ "$format": "1" }', /must be the number 1/],
    [`{ "any": ${'['.repeat(100_000)}`, /nested too deeply/],
    ['{ "$format": 2 }', /^memory has format 2/, 'DOCUMENT_TOO_NEW'],
  ];
  for (const [text, message, code = 'DOCUMENT_DAMAGED'] of cases) {
    const [cn, store] = [settings(), memoryStore(text)];
    cn.size = 1;
    await assert.rejects(cn.$load(store), { code, message });
    await assert.rejects(cn.$save(store), { code, message });
    assert.equal(store.text, text);
  }
});

test('a load that fails applies nothing and lists every bad value', async () => {
  const cn = settings();
  const loading = cn.$load(
    memoryStore('{ "theme": "dark",\n"size": "50",\n"any": { "$date": "2030-02-30" } }'),
  );
  await assert.rejects(loading, {
    code: 'CONSTANT_REFUSED',
    message: /memory:2:9: size can't be '50'.*\n.*memory:3:8: any/,
  });
  assert.equal(cn.theme, 'light');
  await assert.rejects(cn.$load(memoryStore('{ "size": 9007199254740993 }')), { code: 'CONSTANT_REFUSED' });
});

test("refuses by name what can't be saved", async () => {
  const circle = { list: [] };
  circle.list.push(circle);
  const cases = [
    [{ hooks: [() => {}] }, /any\.hooks\[0\] is a function/],
    [{ at: new URL('https://example.com') }, /any\.at is an instance of URL/],
    [new Date(Number.NaN), /any is an invalid date/],
    [circle, /any\.list\[0\] is a circular/],
  ];
  for (const [value, message] of cases) {
    const [cn, store] = [settings(), memoryStore('{}')];
    cn.any = value;
    await assert.rejects(cn.$save(store), { code: 'CONSTANT_UNSAVABLE', message });
    assert.equal(store.text, '{}');
  }
});

test('a schema that changes values does so once, saved or not', async () => {
  const define = () =>
    defineConstants({ url: assignable('', { schema: z.string().transform((url) => `${url}/`) }) });
  const [writer, reader, store] = [define(), define(), memoryStore()];
  writer.url = 'a';
  await writer.$save(store);
  await reader.$load(store);
  assert.deepEqual([writer.url, reader.url], ['a/', 'a/']);
});

test.run();
