import assert from 'node:assert/strict';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { assignable, defineConstants, lazy, required } from '../src/index.js';
import { memoryStore } from './support/stores.js';

function settings() {
  const cn = defineConstants({
    databaseUrl: required(String, { secret: true }),
    port: required(Number, { check: (port) => port > 0 }),
    debug: assignable(false),
    address: lazy(() => `localhost:${cn.port}`),
  });
  return cn;
}

test('reading throws until there is a value, from any source, and again after a reset', async () => {
  const sources = [
    (cn) => Object.assign(cn, { port: 80 }),
    (cn) => cn.$loadEnv({ env: { PORT: '80' } }),
    (cn) => cn.$load(memoryStore('{ "port": 80 }')),
    (cn) => cn.$override({ port: 80 }),
  ];
  for (const give of sources) {
    const cn = settings();
    assert.throws(() => cn.address, { code: 'CONSTANT_MISSING', message: /^port is required/ });
    await give(cn);
    assert.equal(cn.address, 'localhost:80');
  }
  const cn = settings();
  cn.port = 80;
  cn.$reset('port');
  assert.throws(() => cn.port, { code: 'CONSTANT_MISSING' });
});

test('one check names all that are missing, with their variables, and an empty variable gives no value', () => {
  const cn = settings();
  cn.$loadEnv({ prefix: 'APP_', env: { APP_DATABASE_URL: '' } });
  assert.throws(() => cn.$checkRequired(), {
    code: 'CONSTANT_MISSING',
    message: /^databaseUrl \(APP_DATABASE_URL\), port \(APP_PORT\) are required/,
  });
  assert.match(JSON.stringify(cn), /^\{"databaseUrl":"\[missing\]","port":"\[missing\]"/);
  cn.$loadEnv({ env: { DATABASE_URL: 'sqlite:', PORT: '1' } });
  cn.$checkRequired();
  assert.match(JSON.stringify(cn), /^\{"databaseUrl":"\[secret\]","port":1/);
});

test('values are validated and saved, and a missing one is not saved', async () => {
  const [cn, store] = [settings(), memoryStore()];
  for (const port of ['80', undefined, 0])
    assert.throws(() => Object.assign(cn, { port }), { code: 'CONSTANT_REFUSED' });
  cn.port = 80;
  await cn.$save(store);
  assert.deepEqual(JSON.parse(store.text), { $format: 1, port: 80 });
});

test('a schema takes the first reading of a variable that it accepts', () => {
  const read = (type, text) => {
    const cn = defineConstants({ value: required(type) });
    cn.$loadEnv({ env: { VALUE: text } });
    return cn.value;
  };
  const cases = [
    [z.string(), '007', '007'],
    [z.number(), '8080', 8080],
    [v.boolean(), '0', false],
    [z.date(), '2030-01-31', new Date('2030-01-31')],
    [z.array(z.string()), '["a"]', ['a']],
    [BigInt, '5', 5n],
    [Date, '2030-01-31', new Date('2030-01-31')],
  ];
  for (const [type, text, wanted] of cases) assert.deepEqual(read(type, text), wanted);
  assert.throws(
    () => read(z.number().max(9, 'one digit'), '10'),
    /VALUE can't be '10'.*can't be 10: one digit/,
  );
});

test('a date in a document may be plain text, and a bad one gets the wanted form', async () => {
  for (const type of [Date, z.date()]) {
    const cn = defineConstants({ at: required(type) });
    for (const json of ['"1970-01-01T00:00:01Z"', '{ "$date": "1970-01-01T00:00:01.000+0000" }']) {
      await cn.$load(memoryStore(`{ "at": ${json} }`));
      assert.deepEqual(cn.at, new Date(1000));
    }
    await assert.rejects(
      cn.$load(memoryStore('{ "at": { "$date": "31/01/2030" } }')),
      /"\$date" that can't be read: it must be a date such as 2030-01-31/,
    );
  }
});

test('a wrong definition says what to write', () => {
  for (const type of [undefined, 'text', URL])
    assert.throws(() => required(type), /as in required\(String\)/);
  assert.throws(() => required(String, { secert: true }), /Did you mean "secret"/);
  assert.throws(
    () => defineConstants({ url: assignable(undefined, { schema: z.string() }) }),
    /use required\(\)/,
  );
});

test.run();
