import assert from 'node:assert/strict';
import { test } from 'uvu';
import { failures, project, results } from './support/command.js';

const FILES = {
  'src/mail.ts': `export function send(to: string) { return 'sent'; }
    export const sendTwice = (to: string) => send(to);
    export default function render() { return 'rendered'; }
    export class Outbox { size() { return 'real'; } }`,
  'src/index.ts': `export * from './mail.js'; export { send as post } from './mail.js';`,
  'src/sign-up.ts': `import render, { Outbox, send } from './mail.js'; import { post, send as starred } from './index.js';
    import { hostname } from 'node:os';
    export const sends = () => [send('a'), post('a'), starred('a')];
    export const page = () => render();
    export const outbox = () => new Outbox().size();
    export const host = () => hostname();`,
  'src/billing.ts': `import stripe from 'stripe'; import { readFileSync } from 'node:fs';
    export const mode = process.env.MODE;
    export const charge = () => stripe.charge(readFileSync('/key'));`,
  'node_modules/stripe/index.js': `throw new Error('the real package ran');`,
  'a.test.ts': `import { test } from 'tapstack'; import * as os from 'node:os';
    import * as mail from './src/mail.js'; import * as index from './src/index.js';
    import { host, outbox, page, sends } from './src/sign-up.js';

    const real = (name: string) => test('real again after ' + name, (t) => {
      t.is([...sends(), page(), outbox(), host() === 'fake'], ['sent', 'sent', 'sent', 'rendered', 'real', false]);
    });
    for (const [name, module, key] of [['the origin', mail, 'send'], ['a star', index, 'send'], ['a re-export', index, 'post']]) {
      test('patches ' + name, (t) => {
        t.patch(module).$mock(key).expect('a').returns('fake').times(3);
        t.is(sends(), ['fake', 'fake', 'fake']);
        t.is(mail.sendTwice('a'), 'sent', 'A call from inside the module is not patched');
      });
      real(name);
    }
    test('patches the default export', (t) => {
      t.patch(mail).$mock('default').expect().returns('fake');
      t.is(page(), 'fake');
    });
    real('the default export');
    test('patches a class', (t) => {
      t.patch(mail).$mock('Outbox').expect().returns({ size: () => 'fake' });
      t.is(outbox(), 'fake');
    });
    real('a class');
    test('stores another class', (t) => {
      t.store(index, 'Outbox', class { size() { return 'fake'; } });
      t.is(outbox(), 'fake');
    });
    real('storing');
    test('patches a built-in', (t) => {
      t.patch(os).$mock('hostname').expect().returns('fake');
      t.is(host(), 'fake');
    });
    real('a built-in');

    const fakes = { stripe: { default: { charge: (key) => 'charged ' + key } }, 'node:fs': { readFileSync: () => 'k' } };
    for (const mode of ['one', 'two']) {
      test('imports afresh in mode ' + mode, async (t) => {
        t.store(process.env, 'MODE', mode);
        const billing = await t.import('./src/billing.js', fakes);
        t.is([billing.charge(), billing.mode], ['charged k', mode]);
      });
    }
    test('a typo', async (t) => {
      t.ok(await t.import('./src/billing.js', { ...fakes, strpie: {} }));
    });`,
};

for (const [kind, manifest] of Object.entries({ 'an ESM': '{ "type": "module" }', 'a CommonJS': '{}' })) {
  test(`exports are mocked for their importers, and replaced through t.import, in ${kind} project`, async () => {
    const { tests, summary } = await results(project({ 'package.json': manifest, ...FILES }));
    const failed = Object.values(tests).filter(({ status }) => status !== 'passed');
    assert.deepEqual(
      failed.map(({ name }) => name),
      ['a typo'],
      JSON.stringify(failed.map(failures), null, 1),
    );
    assert.equal(summary.passed, 16);
    assert.deepEqual(
      failures(tests['a typo']).map(({ code }) => code),
      ['UNUSED_REPLACEMENT'],
    );
  });
}

test.run();
