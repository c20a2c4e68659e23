import type { Node } from 'jsonc-parser';
import { Refusal } from '../errors.js';
import { MOST_DEPTH, shapeOf } from '../held.js';
import { DATE_FORMS, toBigint, toBytes, toDate } from '../scalars.js';

const SPECIAL_NUMBERS = ['NaN', 'Infinity', '-Infinity', '-0'];

const fromText =
  (convert: (text: string) => unknown) =>
  (body: unknown): unknown =>
    typeof body === 'string' ? convert(body) : undefined;
const isPair = (pair: unknown): boolean => Array.isArray(pair) && pair.length === 2;

/** For each tag, what its body must be, and a reader that gives `undefined` for any other body. */
const REVIVERS = new Map<string, [wanted: string, revive: (body: unknown) => unknown]>([
  [
    '$number',
    [
      '"NaN", "Infinity", "-Infinity" or "-0"',
      fromText((text) => (SPECIAL_NUMBERS.includes(text) ? Number(text) : undefined)),
    ],
  ],
  ['$bigint', ['a whole number in quotes', fromText(toBigint)]],
  ['$date', [`${DATE_FORMS}, in quotes`, fromText(toDate)]],
  ['$buffer', ['base64', fromText(toBytes)]],
  ['$bytes', ['base64', fromText((text) => toBytes(text) && new Uint8Array(Buffer.from(text, 'base64')))]],
  ['$set', ['an array', (body) => (Array.isArray(body) ? new Set(body) : undefined)]],
  [
    '$map',
    [
      'an array of [key, value] pairs',
      (body) => (Array.isArray(body) && body.every(isPair) ? new Map(body) : undefined),
    ],
  ],
  ['$object', ['an object', (body) => (shapeOf(body) === 'object' ? body : undefined)]],
]);

/** Would an object with these keys be read as something else? */
export function isTagged([key = '', ...others]: string[]): boolean {
  return others.length === 0 && (REVIVERS.has(key) || key === '$undefined');
}

function decodeNumber(node: Node, text: string): number | bigint {
  const written = text.slice(node.offset, node.offset + node.length);
  if (!Number.isFinite(node.value)) throw new Refusal('holds a number that is too large');
  // A whole number that a double would round is not passed off as its neighbour.
  const isRounded =
    /^-?\d{16,}$/.test(written) && String(node.value) !== written && BigInt(node.value) !== BigInt(written);
  return isRounded ? BigInt(written) : node.value;
}

/** The value that a node of a document stands for. Throws a `Refusal`. */
export function decode(node: Node, text: string, depth = 0, isEscaped = false): unknown {
  // A map's members lie three levels below it.
  if (depth > 3 * MOST_DEPTH + 3) throw new Refusal(`is nested more than ${MOST_DEPTH} levels deep`);
  const { type, children = [] } = node;
  if (type === 'number') return decodeNumber(node, text);
  if (type === 'array') return children.map((child) => decode(child, text, depth + 1));
  if (type !== 'object') return node.value;

  const pairs = children.map((property) => property.children as [Node, Node]);
  const keys = pairs.map(([key]): string => key.value);
  if (new Set(keys).size < keys.length) throw new Refusal('holds an object in which a name appears twice');
  const tag = !isEscaped && isTagged(keys) ? keys[0] : undefined;
  const entries = pairs.map(([key, value]) => [key.value, decode(value, text, depth + 1, tag === '$object')]);
  if (!tag) return Object.fromEntries(entries);
  const [wanted, revive] = REVIVERS.get(tag) ?? [];
  const value = revive?.(entries[0]?.[1]);
  if (revive && value === undefined)
    throw new Refusal(`holds a "${tag}" that can't be read: it must be ${wanted}`);
  return value;
}
