// One home for constants: overridden for a test, read from the environment, saved and loaded.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileStore } from '@tapstack/constants';
import { test } from 'tapstack';
import { defineSettings, postage } from '../src/settings.js';

const nordic = async () => ['NO', 'SE'];

test('charges postage by the settings', async (t) => {
  const fetchCountries = t.mockFn<typeof nordic>('fetchCountries');
  fetchCountries.$mock().resolves(['NO', 'SE']).because('a lookup list is cached');
  const settings = defineSettings(fetchCountries);
  t.is(await postage(settings, 20, 'NO'), 5, 'We charge for a small order');
  t.is(await postage(settings, 50, 'NO'), 0, 'An order at the limit goes free');
  await t.rejects(postage(settings, 20, 'DK'), /Leaf & Bean doesn't ship to DK/, 'We refuse other countries');

  t.when('a campaign lowers the limit');
  using _ = settings.$override({ freePostageFrom: 10 });
  t.is(await postage(settings, 20, 'SE'), 0, 'We send the same order for free');
});

test('starts with defaults, and checks a new limit', (t) => {
  const settings = defineSettings(nordic);
  t.is(settings.saleEnds, new Date('2030-01-31'), 'The sale ends with January');
  t.is(settings.carrierKey, '', 'There is no key until one is given');
  settings.freePostageFrom = 0;
  t.is(settings.freePostageFrom, 0, 'All postage may be free');
  t.throws(() => (settings.freePostageFrom = -1), /freePostageFrom/, 'We refuse a limit below nothing');
});

test('takes settings from the environment', (t) => {
  const settings = defineSettings(nordic);
  settings.$loadEnv({ prefix: 'SHOP_', env: { SHOP_FREE_POSTAGE_FROM: '80', SHOP_CARRIER_KEY: 'k-123' } });
  t.is(settings.freePostageFrom, 80, 'We get a number, not text');
  t.notContains(JSON.stringify(settings), 'k-123', 'We never print the key');
});

test('remembers a preference', async (t) => {
  const folder = await mkdtemp(join(tmpdir(), 'shop-'));
  t.teardown(() => rm(folder, { recursive: true }));
  const store = fileStore(join(folder, 'settings.json'));

  const today = defineSettings(nordic);
  today.saleEnds = new Date('2030-02-14');
  await today.$save(store);

  const tomorrow = defineSettings(nordic);
  await tomorrow.$load(store);
  t.is(tomorrow.saleEnds, new Date('2030-02-14'), 'We get the date back as a date');
});
