import { IDENTITY, type Key, type Keyed, unpatched } from '../values/marks.js';
import type { View } from '../values/view.js';
import { quoted, unquoted } from './text.js';

/** One thing between an object's brackets. */
export type Part =
  | { kind: 'item'; value: unknown }
  | { kind: 'entry'; key: unknown; value: unknown }
  | { kind: 'field'; label: string; value: unknown };

const identifier = /^(?:[A-Za-z_$][\w$]*|0|[1-9]\d*)$/;

/** Anything but an object, in full. */
export function primitiveText(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return quoted(value);
    case 'bigint':
      return `${value}n`;
    case 'symbol': {
      const text = value.description === undefined ? '' : quoted(value.description);
      return Symbol.keyFor(value) === undefined ? `Symbol(${text})` : `Symbol.for(${text})`;
    }
    case 'function': {
      const original = unpatched(value) as Keyed;
      const identity = original[IDENTITY];
      if (typeof identity === 'string') return unquoted(identity);
      const name = Object.getOwnPropertyDescriptor(original, 'name')?.value;
      return typeof name === 'string' && name ? `[function ${unquoted(name)}]` : '[function]';
    }
    default:
      return Object.is(value, -0) ? '-0' : String(value);
  }
}

export function keyLabel(key: Key): string {
  if (typeof key === 'symbol') return `[${primitiveText(key)}]`;
  return identifier.test(key) ? key : quoted(key);
}

/** The key as a step of a path: `.total`, `[3]`, `["first name"]`. */
export function keyStep(key: Key): string {
  const label = keyLabel(key);
  if (typeof key === 'symbol') return label;
  return /^["\d]/.test(label) ? `[${label}]` : `.${label}`;
}

/** What stands before the brackets: the class, and the value of a date, a URL or their like. For a DOM node, its HTML. */
export function headOf({ name, body }: View, text: (value: unknown) => string = primitiveText): string {
  const title = unquoted(name);
  if (body.kind === 'opaque') return body.label === undefined ? `[${title}]` : title;
  if (body.kind === 'markup') return unquoted(body.html.replace(/\n */g, ''));
  if (body.kind === 'atom')
    return `${title}(${body.text ? unquoted(body.text(body.value as never)) : text(body.value)})`;
  return name === (body.kind === 'list' ? 'Array' : 'Object') ? '' : title;
}

export function bracketsOf(view: View, head = headOf(view)): [open: string, close: string] {
  const [open, close] = view.body.kind === 'list' || view.body.kind === 'bytes' ? '[]' : '{}';
  return [`${head}${head && ' '}${open}`, close as string];
}

export function countParts({ body, hidden, own }: View): number {
  const fields = hidden.size + own.size;
  if (body.kind === 'list') return fields + body.items.length;
  if (body.kind === 'bytes') return fields + (body.elements ?? body.bytes).length;
  if (body.kind === 'set') return fields + body.members.size;
  return body.kind === 'map' ? fields + body.entries.size : fields;
}

/** A date, a promise or their like with no fields: the head says it all. */
export function isHeadOnly(view: View): boolean {
  const { kind } = view.body;
  return (kind === 'atom' || kind === 'opaque' || kind === 'markup') && countParts(view) === 0;
}

export function* partsOf({ body, hidden, own }: View): Generator<Part> {
  if (body.kind === 'list') for (const value of body.items) yield { kind: 'item', value };
  if (body.kind === 'set') for (const value of body.members) yield { kind: 'item', value };
  if (body.kind === 'map') for (const [key, value] of body.entries) yield { kind: 'entry', key, value };
  if (body.kind === 'bytes') {
    const elements = body.elements ?? body.bytes;
    for (let at = 0; at < elements.length; at++) yield { kind: 'item', value: elements[at] };
  }
  for (const [label, value] of hidden) yield { kind: 'field', label, value };
  for (const [key, value] of own) yield { kind: 'field', label: keyLabel(key), value };
}
