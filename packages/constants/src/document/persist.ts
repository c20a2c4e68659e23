import type { Store } from '@tapstack/contracts';
import type { Cell, Edit } from '../cell.js';
import type { Changes } from '../changes.js';
import { hasUnknownType } from '../definitions.js';
import { allOrNothing, ConstantsError, invalidArgument, Refusal } from '../errors.js';
import { Held, type Shape, shapeOf } from '../held.js';
import { placeIn } from '../place.js';
import { toDate } from '../scalars.js';
import { validate } from '../validate.js';
import { decode } from './decode.js';
import { encode } from './encode.js';
import { loadParser, type Property } from './parse.js';
import { rewrite } from './rewrite.js';

/** Two stores that have the same value under this key are the same document. */
export const LOCATION = Symbol.for('tapstack.constants.location');

function nameOf(store: Store, method: string): string {
  if (typeof store?.read === 'function' && typeof store.update === 'function')
    return store.name ?? 'settings';
  throw invalidArgument(`${method}() needs a store, as in ${method}(fileStore("settings.json")).`);
}

/** People who edit a document write a date as text, a big integer as a number and a set as an array. */
function untagged(value: unknown, { base, definition }: Cell): unknown {
  const wants = (shape: Shape): boolean =>
    hasUnknownType(definition) || shape === shapeOf(base ? base.value : definition.value);
  if (wants('date') && typeof value === 'string') return toDate(value);
  if (wants('bigint') && Number.isSafeInteger(value)) return BigInt(value as number);
  if (wants('set') && Array.isArray(value)) return new Set(value);
  if (wants('map') && shapeOf(value) === 'object') return new Map(Object.entries(value as object));
  return undefined;
}

function accept(cell: Cell, value: unknown): Held {
  try {
    return validate(cell.definition, new Held(value));
  } catch (error) {
    const meant = untagged(value, cell);
    if (meant === undefined) throw error;
    try {
      return validate(cell.definition, new Held(meant));
    } catch (second) {
      // Without a known type the second reading was a guess, and its refusal would mislead.
      throw hasUnknownType(cell.definition) ? error : second;
    }
  }
}

export async function load(changes: Changes, cells: Cell[], store: Store): Promise<void> {
  const name = nameOf(store, '$load');
  const parse = await loadParser();
  const { text, properties } = parse(name, await store.read());
  const nodeOf = (cell: Cell) => (properties.get(cell.name) as Property).value;
  const loaded = new Map(
    allOrNothing(
      `Nothing was loaded from ${name}.`,
      cells.filter((cell) => properties.has(cell.name)),
      (cell) => `${placeIn(name, text, nodeOf(cell).offset)}: ${cell.name}`,
      (cell) => [cell, accept(cell, decode(nodeOf(cell), text))] as const,
    ),
  );
  changes.apply(cells, () => {
    for (const cell of cells) {
      cell.stored = loaded.get(cell);
      // The value that a reset dropped is back, so the next save must not remove it.
      if (cell.stored && !cell.edit?.given) cell.edit = undefined;
    }
  });
}

function jsonOf({ name, definition }: Cell, given: Held): string {
  try {
    return encode(name, given.value);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const fault = definition.options.secret ? `the secret ${name} holds something else` : error.message;
    throw new ConstantsError(
      'CONSTANT_UNSAVABLE',
      `Nothing was saved. A store takes plain data, dates, big integers, bytes, maps and sets, but ${fault}.`,
    );
  }
}

export async function save(cells: Cell[], store: Store): Promise<void> {
  const name = nameOf(store, '$save');
  const location = Reflect.get(store, LOCATION) ?? store;
  const parse = await loadParser();
  let written: Edit[] = [];
  await store.update((current) => {
    const document = parse(name, current);
    const edits = new Map<string, string | undefined>();
    written = [];
    for (const cell of cells) {
      const { edit } = cell;
      // Writing an edit a second time would undo what another process has saved since.
      if (!edit || (edit.savedTo.has(location) && document.root)) continue;
      edits.set(cell.name, edit.given && jsonOf(cell, edit.given));
      written.push(edit);
    }
    return edits.size === 0 && current !== undefined ? current : rewrite(document, edits);
  });
  for (const edit of written) edit.savedTo.add(location);
}
