import { refuseArgument } from '../errors.js';
import { isNode, type Linked } from '../shapes.js';

/** Refuses what would turn into "undefined" or "[object Object]". */
export function textOf(value: unknown, what = 'The text', of?: string): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint') return `${value}`;
  return refuseArgument(of ? `${what} of "${of}"` : what, value, 'a string, a number or a boolean');
}

export function nodeOf(value: unknown): Linked {
  if (isNode(value)) return value;
  return refuseArgument(
    'The node',
    value,
    'a node from @tapstack/xml, such as createTextNode() makes for text',
  );
}

export function namespaceOf(value: unknown): string | null {
  if (typeof value === 'string' || value === null) return value || null;
  return refuseArgument('The namespace', value, 'a string, or null for none');
}
