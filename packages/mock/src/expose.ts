import { privateMembers } from '@tapstack/assert/internal';
import { nearest } from '@tapstack/inlined/nearest';
import { invalid } from './arguments.js';
import { MockError } from './errors.js';
import { isPlaceholder } from './hollow/placeholders.js';
import { labelOf } from './patching/refusals.js';
import { internally } from './process-state.js';
import { apply, findDescriptor, isObject, isPlain, prototypeChain } from './reflection.js';
import { identityOf } from './values/kinds.js';

function absent(object: object, name: string, privateNames: Iterable<string>): MockError {
  const names = [
    ...privateNames,
    ...prototypeChain(object).flatMap((holder) => Object.getOwnPropertyNames(holder)),
  ];
  const closest = nearest(
    name,
    names.filter((each) => each !== name && each !== 'constructor' && !each.startsWith('$')),
    Number.POSITIVE_INFINITY,
  );
  const advice = [
    closest && `The nearest is ${closest}.`,
    identityOf(object)?.startsWith('mock(') &&
      'A mock has fields and #private members only with { construct: […] }.',
  ];
  const message = [`Can't expose ${name}: ${labelOf(object)} has no such member.`, ...advice];
  return new MockError('MOCK_NO_SUCH_MEMBER', message.filter(Boolean).join(' '));
}

function readPrivate(object: object, name: string): unknown {
  const member = internally(() => {
    const members = privateMembers(object);
    const found = members.get(name);
    if (!found) throw absent(object, name, members.keys());
    return found;
  });
  if (member.kind === 'accessor') return member.get && apply(member.get, object, []);
  return member.kind === 'method' ? internally(() => member.value.bind(object)) : member.value;
}

/**
 * A private method as a bound function, or a private field's value; `#private` ones too. The compiler can't
 * see a private member's type, so name it: `expose<(node: Node) => boolean>(tree, '#isTree')`.
 */
export function expose<Member = (...args: unknown[]) => unknown>(object: object, name: string): Member {
  if (!isObject(object)) throw invalid('expose()', 'an object', object);
  if (typeof name !== 'string') throw invalid('expose()', "a member's name", name);
  const descriptor = isPlaceholder(object, name) ? undefined : findDescriptor(object, name);
  if (!descriptor) return readPrivate(object, name) as Member;
  const value = (object as Record<string, unknown>)[name];
  if (typeof value !== 'function' || !('value' in descriptor)) return value as Member;
  return internally(() => {
    // A function that a field holds, such as a callback, is a value like any other and keeps its identity.
    const isField = descriptor.enumerable && Object.hasOwn(object, name) && !isPlain(object);
    return (isField ? value : value.bind(object)) as Member;
  });
}
