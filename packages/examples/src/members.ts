import { randomUUID } from 'node:crypto';
import { send } from './mail.js';

export async function signUp(email: string): Promise<{ id: string; email: string }> {
  const member = { id: randomUUID(), email: email.trim().toLowerCase() };
  await send(member.email, 'Welcome');
  return member;
}
