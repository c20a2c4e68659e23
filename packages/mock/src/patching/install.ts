// Puts a stand-in in the place of one member.
import { absentMember, isStub } from '../hollow/stub-object.js';
import type { Method } from '../method/method.js';
import { findDescriptor, getOwnPropertyDescriptor, type Key, nameOfKey } from '../reflection.js';
import type { MethodOptions } from '../types/options.js';
import { disguise, isBare } from './disguise.js';
import { replaceOwn, replaceProperty, type Undo } from './layers.js';
import { descriptorFor, findMember, type Member } from './member.js';
import { belongsToPlatform, Link, linkOf } from './stand-in.js';

export interface Installed {
  readonly link: Link;
  readonly role: Member['role'];
  readonly holder: object;
  readonly undo: Undo;
}

/** `isOwn` says that the holder is the mock itself. */
export function install(
  method: Method,
  holder: object,
  key: Key,
  options: MethodOptions,
  isOwn: boolean,
): Installed {
  const own = getOwnPropertyDescriptor(holder, key);
  const member = findMember(holder, key, own, options);
  const { original, role } = member;
  // Copying and comparing arguments reads enumerable getters.
  const isRead = role === 'get' && original !== undefined && member.descriptor?.enumerable === true;
  const link = new Link(original, nameOfKey(key), isRead || (!isOwn && belongsToPlatform(holder, original)));
  const { standIn } = link;
  // A mock's own method can mostly do without the rest of a disguise, which is a tenth of the cost of a mock.
  if (original && !(isOwn && isBare(original))) disguise(standIn, original);
  // A stand-in for an inherited member is not enumerable, so that the object compares as it did before.
  const descriptor = descriptorFor(member, standIn, own?.enumerable ?? false);
  if (!member.descriptor && isStub(holder)) {
    // Code may spread a stub, or list its members.
    descriptor.enumerable = true;
    if (role === 'set') descriptor.get = absentMember(holder, key);
  }
  const undo = isOwn ? replaceOwn(holder, key, descriptor, own) : replaceProperty(holder, key, descriptor);
  link.beneath = linkOf(own?.[role]);
  link.method = method;
  return { link, role, holder, undo };
}

/** Would a use of this member reach the stand-in? The code, or another mock, may have replaced it. */
export function reaches(holder: object, key: Key, { link, role }: Installed): boolean {
  return findDescriptor(holder, key)?.[role] === link.standIn;
}
