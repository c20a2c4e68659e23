// Attributes in their light form: a list of names and values by turns.
import { XmlError } from '../errors.js';
import { MAX_ATTRIBUTES } from '../limits.js';

export const NO_PAIRS: readonly string[] = [];

export function checkAttributeCount(name: string, count: number): void {
  if (count <= MAX_ATTRIBUTES) return;
  throw new XmlError(
    'XML_LIMIT',
    `<${name}> has more than ${MAX_ATTRIBUTES} attributes, which is the limit. Use child elements.`,
  );
}

/** Most elements have few attributes, and a literal is exactly as large as needed, where `push` adds 16 slots. */
export function extended(pairs: readonly string[], name: string, value: string): readonly string[] {
  const known = pairs as [string, string, string, string];
  if (pairs.length === 0) return [name, value];
  if (pairs.length === 2) return [known[0], known[1], name, value];
  if (pairs.length === 4) return [known[0], known[1], known[2], known[3], name, value];
  known.push(name, value);
  return pairs;
}

export function findPair(pairs: readonly string[], name: string): number {
  for (let at = 0; at < pairs.length; at += 2) if (pairs[at] === name) return at;
  return -1;
}
