// Replacing what a module imports.
import { test } from 'tapstack';
import * as mail from '../src/mail.js';
import { signUp } from '../src/members.js';

test('welcomes a new member', async (t) => {
  t.patch(mail)
    .$mock('send')
    .expect('ada@example.com', 'Welcome')
    .resolves(undefined)
    .because('members get a welcome');
  await signUp(' Ada@Example.com ');
});

test('gives a member an id', async (t) => {
  const members = await t.import<typeof import('../src/members.js')>('../src/members.js', {
    'node:crypto': { randomUUID: () => 'id-1' },
    '../src/mail.js': { send: async () => {} },
  });
  t.is(
    await members.signUp('ada@example.com'),
    { id: 'id-1', email: 'ada@example.com' },
    'The id is a new UUID',
  );
});

test('sends mail through the mail service', async (t) => {
  t.patch(globalThis)
    .$mock('fetch')
    .expect('https://mail.example/send', {
      method: 'POST',
      body: '{"to":"ada@example.com","subject":"Hello"}',
    })
    .resolves(new Response())
    .because('the service needs the address and the subject');
  await mail.send('ada@example.com', 'Hello');
});
