// Attributes in their light form, as bare names and values.
import { XmlError } from '../errors.js';
import { MAX_ATTRIBUTES } from '../limits.js';
import type { Pairs } from '../shapes.js';

export function checkAttributeCount(name: string, count: number): void {
  if (count <= MAX_ATTRIBUTES) return;
  throw new XmlError(
    'XML_LIMIT',
    `<${name}> has more than ${MAX_ATTRIBUTES} attributes, which is the limit. Use child elements.`,
  );
}

function findMore(pairs: string[], name: string): number {
  for (let at = 0; at < pairs.length; at += 2) if (pairs[at] === name) return at;
  return -1;
}

export function getPair(tag: Pairs, name: string): string | null {
  if (name === '') return null;
  if (name === tag.firstName) return tag.firstValue;
  if (name === tag.secondName) return tag.secondValue;
  if (tag.morePairs === null) return null;
  const at = findMore(tag.morePairs, name);
  return at === -1 ? null : (tag.morePairs[at + 1] as string);
}

/** Sets an attribute whose name has been checked. `isNew` spares the search for it. */
export function setPair(
  tag: Pairs & { nodeName: string },
  name: string,
  value: string,
  isNew: boolean,
): void {
  if (tag.firstName === '' || tag.firstName === name) {
    tag.firstName = name;
    tag.firstValue = value;
  } else if (tag.secondName === '' || tag.secondName === name) {
    tag.secondName = name;
    tag.secondValue = value;
  } else if (tag.morePairs === null) {
    tag.morePairs = [name, value];
  } else {
    const pairs = tag.morePairs;
    const at = isNew ? -1 : findMore(pairs, name);
    if (at !== -1) pairs[at + 1] = value;
    // A literal is exactly as large as needed, where `push` adds 16 slots.
    else if (pairs.length === 2) tag.morePairs = [pairs[0] as string, pairs[1] as string, name, value];
    else {
      checkAttributeCount(tag.nodeName, pairs.length / 2 + 3);
      pairs.push(name, value);
    }
  }
}

export function copyPairs(from: Pairs, to: Pairs): void {
  to.firstName = from.firstName;
  to.firstValue = from.firstValue;
  to.secondName = from.secondName;
  to.secondValue = from.secondValue;
  to.morePairs = from.morePairs?.slice() ?? null;
}

/** Removes all the pairs, and gives their names and values by turns. */
export function takePairs(tag: Pairs): string[] {
  const pairs = tag.firstName === '' ? [] : [tag.firstName, tag.firstValue];
  if (tag.secondName !== '') pairs.push(tag.secondName, tag.secondValue, ...(tag.morePairs ?? []));
  tag.firstName = tag.firstValue = tag.secondName = tag.secondValue = '';
  tag.morePairs = null;
  return pairs;
}
