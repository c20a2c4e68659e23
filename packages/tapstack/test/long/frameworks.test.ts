// Stubs, the clock and DOM comparisons, with the libraries that people use them with.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { installPacked, linkPackages } from '../../../../scripts/testing/install.js';
import { scratch } from '../../../../scripts/testing/scratch.js';
import { failures, results } from '../support/command.js';

const nest = `
import 'reflect-metadata';
import { Test } from '@nestjs/testing';
import { test } from 'tapstack';

class Mailer {
  constructor(options) { Object.assign(this, options); }
  async send(to: string) {}
}
class Signup {
  constructor(readonly mailer: Mailer) {}
  join(to: string) { return this.mailer.send(to).then(() => 'joined'); }
}
async function start(t, mailer) {
  const signup = { provide: Signup, useFactory: (given) => new Signup(given), inject: [Mailer] };
  const app = await Test.createTestingModule({ providers: [signup, { provide: Mailer, useValue: mailer }] }).compile();
  t.teardown(() => app.close());
  return (await app.init()).get(Signup);
}

test('a stub as a provider', async (t) => {
  const mailer = t.stub<Mailer>('Mailer');
  mailer.$mock('send').expect('ada').resolves();
  t.is(await (await start(t, mailer)).join('ada'), 'joined');
});
test('a mock as a provider, with no answer', async (t) => {
  const mailer = t.mock(Mailer);
  mailer.$mock('send').expect('ada');
  t.is(await (await start(t, mailer)).join('ada'), 'joined');
});
test('fails: a stub whose method is not mocked', async (t) => {
  await t.rejects(async () => (await start(t, t.stub('Mailer'))).join('ada'));
});
`;

const react = `
import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useState } from 'react';
import { afterEach, test } from 'tapstack';

function Form() {
  const [state, setState] = useState('idle');
  const save = () => { setState('saving'); setTimeout(() => setState('saved'), 300); };
  return <form><input aria-label="Name" /><button type="button" onClick={save}>Save</button><button type="button">Cancel</button><p>{state}</p></form>;
}
afterEach(cleanup);

test('a click under a clock that stands still', async (t) => {
  const clock = t.clock({ now: 0 });
  render(<Form />);
  await userEvent.click(screen.getByText('Save'));
  t.is([Date.now(), document.querySelector('p').textContent], [0, 'saving']);
  t.is(document.activeElement, screen.getByText('Save'));
  await clock.advance(300);
  t.ok(await screen.findByText('saved'));
});
test('typing with advanceTimers', async (t) => {
  const clock = t.clock({ now: 0 });
  render(<Form />);
  await userEvent.setup({ delay: 100, advanceTimers: clock.advance }).type(screen.getByLabelText('Name'), 'Ada');
  t.above(Date.now(), 200);
  t.snapshot(document.body);
});
for (const auto of [true, 'jump']) {
  test('findBy with auto: ' + auto, async (t) => {
    t.clock({ auto });
    render(<Form />);
    await userEvent.click(screen.getByText('Save'));
    t.ok(await screen.findByText('saved', {}, { timeout: 60_000 }));
  });
}
test('fails: another button has the focus', async (t) => {
  render(<Form />);
  await userEvent.click(screen.getByText('Cancel'));
  t.is(document.activeElement, screen.getByText('Save'));
});
`;

const concurrent = `
import { setImmediate as turn } from 'node:timers/promises';
import { deleteref, newref } from '@tapstack/refs';
import { test } from 'tapstack';
class Cart {}
test.concurrent('fails: leaks a reference', async (t) => { await turn(); t.ok(newref(Cart)); });
test.concurrent('deletes its own', async (t) => { const cart = newref(Cart); await turn(); await turn(); t.ok(cart); deleteref(cart); });
test.concurrent('fails: a clock', (t) => t.ok(t.clock()));
test.concurrent('fails: the environment', (t) => t.ok(t.store(process.env, 'A', 'a')));
let tries = 0;
const mailer = { send() {} };
test('starts afresh on each try', { retry: 1 }, (t) => {
  t.clock();
  t.patch(mailer).$mock('send').expect(1);
  mailer.send(tries++);
});
`;

test('NestJS, Testing Library and concurrent tests get the right verdicts', async () => {
  const folder = scratch({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': '{ "compilerOptions": { "jsx": "react-jsx" } }',
    'tapstack.config.js': "export default { environment: 'jsdom', timeoutScale: 20 };",
    'nest.test.ts': nest,
    'react.test.tsx': react,
    'concurrent.test.ts': concurrent,
  });
  const nestPackages = ['common', 'core', 'testing'].map((name) => `@nestjs/${name}@11`);
  const library = ['dom@10', 'react@16', 'user-event@14'].map((name) => `@testing-library/${name}`);
  installPacked(folder, [], [...nestPackages, ...library, 'react@19', 'react-dom@19', 'jsdom@26']);
  linkPackages(folder, ['tapstack', 'refs']);

  const { tests, output } = await results(folder, '--update');
  assert.equal(Object.keys(tests).length, 13, output);
  for (const [name, { status }] of Object.entries(tests))
    assert.equal(status, name.startsWith('fails') ? 'failed' : 'passed', `${name}\n${output}`);
  const why = (name) => JSON.stringify(failures(tests[`fails: ${name}`]));
  assert.match(why('a stub whose method is not mocked'), /We don't use send/);
  assert.match(why('another button has the focus'), /\+ <button type=\\"button\\">Cancel/);
  assert.match(why('a clock') + why('the environment'), /whole process.*can't change process\.env/);
  const snapshot = readFileSync(join(folder, 'react.test.tsx.snap'), 'utf8');
  assert.match(snapshot, /<body>\n +<div>\n +<form>\n +<input aria-label="Name" \.value="Ada">/);
});

test.run();
