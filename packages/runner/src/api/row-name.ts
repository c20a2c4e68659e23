import { inspect } from '../platform/originals.js';

const LONGEST_VALUE = 80;

function asText(value: unknown): string {
  const text =
    typeof value === 'string' ? value : inspect(value, { depth: 1, breakLength: Number.POSITIVE_INFINITY });
  const [line = ''] = typeof value === 'string' ? [text] : text.split('\n');
  return line.length > LONGEST_VALUE ? `${[...line.slice(0, LONGEST_VALUE)].slice(0, -1).join('')}…` : line;
}

const has = (holder: unknown, key: string): holder is Record<string, unknown> =>
  typeof holder === 'object' && holder !== null && key in holder;

/** Fills in `$field`, `$field.inner`, `$0`, `$#` and `$row`. What the row lacks stays as it was typed. */
export function rowName(template: string, row: unknown, index: number): string {
  return template.replace(/\$(#|[\p{L}\w]+(?:\.[\p{L}\w]+)*)/gu, (typed, path: string) => {
    if (path === '#') return String(index + 1);
    const keys = path.split('.');
    let value = row;
    let used = 0;
    for (const key of keys) {
      if (!has(value, key)) break;
      value = value[key];
      used++;
    }
    if (used === 0 && path !== 'row') return typed;
    return [asText(value), ...keys.slice(used || 1)].join('.');
  });
}
