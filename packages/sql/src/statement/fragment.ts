import { kindOf } from '@tapstack/inlined/check-options';
import { badInput } from '../errors.js';
import { flawOfText, jsonText } from './binds.js';

// A symbol, so that no parsed JSON can pose as SQL.
export const parts: unique symbol = Symbol.for('tapstack.sql.fragment');

/** A piece of SQL with its values, made by the `sql` tag. */
export interface Fragment {
  /** One text more than values: they alternate. With `names`, it is a name to quote instead. */
  readonly [parts]: { texts: readonly string[]; values: readonly unknown[]; names?: readonly string[] };
}

export function isFragment(value: unknown): value is Fragment {
  return typeof value === 'object' && value !== null && parts in value;
}

function tag(texts: TemplateStringsArray, ...values: unknown[]): Fragment {
  if (!Array.isArray(texts) || !('raw' in texts)) {
    throw badInput('sql is a template tag: write sql`select 1`, or pass plain text straight to query().');
  }
  if (texts.includes(undefined)) {
    throw badInput('The SQL holds an escape that JavaScript does not know. Write each backslash twice.');
  }
  return { [parts]: { texts, values } };
}

/** Quotes a name. Several are joined by dots: `sql.id('p', 'name')`. */
function id(...names: [string, ...string[]]): Fragment {
  for (const name of names.length > 0 ? names : [undefined]) {
    const flaw = typeof name === 'string' ? (name ? flawOfText(name) : 'empty text') : kindOf(name);
    if (flaw) throw badInput(`sql.id needs a name, not ${flaw}.`);
  }
  return { [parts]: { texts: [], values: [], names } };
}

/** Makes a list of values or fragments, with commas between them unless told otherwise. */
function join(values: Iterable<unknown>, separator?: Fragment): Fragment {
  if (typeof values !== 'object' || !values?.[Symbol.iterator]) {
    throw badInput(`sql.join needs a list, not ${kindOf(values)}.`);
  }
  if (separator !== undefined && !isFragment(separator)) {
    throw badInput('The separator of sql.join must be a fragment, such as sql` and `.');
  }
  const items = [...values];
  if (items.length === 0) {
    throw badInput('sql.join got an empty list, which SQL has no form for. Deal with that case first.');
  }
  const between = separator ?? tag`, `;
  const joined = items.flatMap((item, index) => (index > 0 ? [between, item] : [item]));
  return { [parts]: { texts: new Array(joined.length + 1).fill(''), values: joined } };
}

/** Binds any value as JSON. Plain objects and arrays are bound that way without it. */
function json(value: unknown): Fragment {
  return tag`${jsonText(value, 'The value of sql.json')}`;
}

/** Writes SQL whose values are always bound, never pasted in. Fragments nest. */
export const sql = Object.assign(tag, { id, join, json });
