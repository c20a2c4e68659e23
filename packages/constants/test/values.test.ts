import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { assignable, computed, defineConstants, fixed, lazy, lookup } from '../src/index.js';
import { memoryStore } from './support/stores.js';

const refused = { code: 'CONSTANT_REFUSED' };

test('only assignable constants and those with a setter can be assigned', () => {
  let locale = 'en';
  const cn = defineConstants({
    name: 'Ledger',
    dir: lazy(() => '/'),
    list: lookup(() => []),
    shout: computed(() => locale.toUpperCase()),
    locale: computed(
      () => locale,
      (value) => (locale = value),
    ),
    size: assignable(1),
  });
  assert.deepEqual(Object.keys(cn).filter(cn.$canAssign), ['locale', 'size']);
  for (const name of ['name', 'dir', 'list', 'shout'])
    assert.throws(() => Reflect.set(cn, name, 'x'), { code: 'CONSTANT_FIXED' });
  cn.locale = 'nb';
  assert.equal(cn.shout, 'NB');
  assert.throws(() => Object.assign(cn, { szie: 1 }), TypeError);
  assert.throws(() => cn.$canAssign('szie'), { code: 'CONSTANT_UNKNOWN' });
});

test('a refused value changes nothing', () => {
  const guards = [
    { schema: z.number().min(1) },
    { schema: v.pipe(v.number(), v.minValue(1)) },
    { check: (size) => size >= 1 },
  ];
  for (const options of guards) {
    const cn = defineConstants({ size: assignable(25, options) });
    cn.size = 50;
    for (const size of [0, '7', null]) {
      assert.throws(() => Object.assign(cn, { size }), { ...refused, message: /^size can't be / });
      assert.throws(() => cn.$override({ size }), refused);
    }
    assert.equal(cn.size, 50);
    assert.throws(() => defineConstants({ size: assignable(0, options) }), /The default of size/);
  }
  assert.throws(() => defineConstants({ a: assignable(1, { check: async () => false }) }), /promise/);
  assert.throws(
    () => defineConstants({ a: assignable({ b: [1] }, { schema: v.object({ b: v.array(v.string()) }) }) }),
    /b\.0: /,
  );
});

test('refuses mistaken definitions', () => {
  const mistakes = [
    () => assignable('', { secrte: true }),
    () => assignable(1, { schema: () => true }),
    () => lazy(5),
    () => defineConstants({ $save: 1 }),
    () => defineConstants(),
  ];
  for (const mistake of mistakes) assert.throws(mistake, { code: 'CONSTANT_INVALID_ARGUMENT' });
  const deep = Array.from({ length: 300 }).reduce((inner) => [inner], []);
  assert.throws(() => defineConstants({ deep }), { ...refused, message: /200 levels/ });
});

test("nothing changes behind the validator's back", () => {
  const make = () => ({
    list: [{ n: 1 }],
    at: new Date(0),
    map: new Map([[1, [2]]]),
    set: new Set(),
    bytes: Buffer.of(1),
  });
  const given = make();
  const cn = defineConstants({ value: assignable({}), foreign: runInNewContext('({ list: [1] })') });
  cn.value = given;
  given.list[0].n = 2;
  for (const value of [given, cn.value]) {
    value.at.setTime(5);
    value.map.clear();
    value.set.add(1);
    value.bytes[0] = 9;
  }
  assert.throws(() => Object.assign(cn.value.list[0], { n: 3 }), TypeError);
  assert.throws(() => cn.foreign.list.push(2), /not extensible/);
  assert.deepEqual(cn.value, make());
});

test('an instance, or an object with methods or getters, is held as it is', () => {
  const given = {
    url: new URL('https://example.com'),
    logger: { log() {} },
    pool: {
      get size() {
        return 0;
      },
    },
  };
  const cn = defineConstants(given);
  for (const name of Object.keys(given)) assert.equal(cn[name], given[name]);
});

test('an override beats an assignment, the environment, the store and the default, in that order', async () => {
  const cn = defineConstants({ size: assignable(1) });
  const state = () => `${cn.size} ${cn.$describe()[0].source}`;
  assert.equal(state(), '1 default');
  const store = memoryStore('{ "size": 2 }');
  await cn.$load(store);
  assert.equal(state(), '2 store');
  cn.$reset();
  assert.equal(state(), '1 default');
  const [outer, inner] = [cn.$override({ size: 5 }), cn.$override({ size: 6 })];
  cn.size = 4;
  cn.$loadEnv({ env: { SIZE: '3' } });
  outer.restore();
  assert.equal(state(), '6 override');
  inner[Symbol.dispose]();
  assert.equal(state(), '4 assignment');
  cn.$reset('size');
  await cn.$load(store);
  assert.equal(state(), '3 environment');
});

test('listeners hear of each real change, once all of it is applied', async () => {
  const cn = defineConstants({ a: assignable(1), b: assignable([1]) });
  const heard = [];
  const stop = cn.$onChange((name, value, previous) => heard.push(`${name} ${previous}>${value} b=${cn.b}`));
  await cn.$load(memoryStore('{ "a": 2, "b": [2] }'));
  cn.b = [2];
  cn.$override({ a: 3 }).restore();
  stop();
  cn.a = 9;
  assert.deepEqual(heard, ['a 1>2 b=2', 'b 1>2 b=2', 'a 2>3 b=2', 'a 3>2 b=2']);
});

test('a listener that throws stops no other, and leaves no override behind', () => {
  const cn = defineConstants({ a: assignable(1) });
  const heard = [];
  cn.$onChange(() => assert.fail('deaf'));
  cn.$onChange((_, value) => heard.push(value));
  assert.throws(() => Object.assign(cn, { a: 2 }), { code: 'CONSTANT_LISTENER_FAILED' });
  assert.throws(() => cn.$override({ a: 3 }), { code: 'CONSTANT_LISTENER_FAILED' });
  assert.deepEqual([heard, cn.a], [[2, 3, 2], 2]);
});

test('a secret shows nowhere', async () => {
  const secret = true;
  const cn = defineConstants({
    token: assignable('hunter2', { secret, schema: v.picklist(['hunter2']) }),
    pin: assignable(1, { secret }),
    keys: assignable({}, { secret }),
    salt: fixed('hunter2', { secret }),
  });
  cn.keys = { hunter2: () => {} };
  const failures = await Promise.allSettled([
    (async () => Object.assign(cn, { token: 'hunter3' }))(),
    (async () => cn.$loadEnv({ env: { PIN: 'hunter3' } }))(),
    cn.$load(memoryStore('{ "pin": "hunter3" }')),
    cn.$load(memoryStore('{ "pin": hunter3 }')),
    cn.$save(memoryStore()),
  ]);
  assert.ok(failures.every(({ reason }) => reason.code));
  assert.doesNotMatch(inspect([cn, cn.$describe(), JSON.stringify(cn), failures], { depth: 9 }), /hunter/);
  assert.equal(cn.salt, 'hunter2');
});

test.run();
