import type { Store } from '@tapstack/contracts';
import { suggestion } from '@tapstack/inlined/nearest';
import { assign, canAssign, reset } from './assign.js';
import { Cell } from './cell.js';
import { Changes, type Listener } from './changes.js';
import { definitionOf } from './definitions.js';
import { load, save } from './document/persist.js';
import { type EnvOptions, readEnvironment } from './environment/read-environment.js';
import { ConstantsError, invalidArgument } from './errors.js';
import { shapeOf } from './held.js';
import { checkRequired } from './missing.js';
import { override } from './override.js';
import { Reader } from './reader.js';
import type { Constants, SheetRow } from './types.js';

function rowOf(cell: Cell, reader: Reader): SheetRow {
  const { name, source, definition } = cell;
  const { kind, options } = definition;
  if (options.secret && source !== 'missing') return { name, kind, value: '[secret]', source };
  return { name, kind, value: kind === 'computed' ? reader.read(cell) : cell.held?.read(), source };
}

function methodsOf(cells: Map<string, Cell>, changes: Changes, reader: Reader): object {
  const assignables = [...cells.values()].filter((cell) => cell.definition.kind === 'assignable');
  const describe = (): SheetRow[] => [...cells.values()].map((cell) => rowOf(cell, reader));
  const printable = (): object =>
    Object.fromEntries(
      describe().map(({ name, value, source }) => [
        name,
        source === 'not loaded' || source === 'missing' ? `[${source}]` : value,
      ]),
    );

  function cellOf(name: string): Cell {
    const cell = cells.get(name);
    if (cell) return cell;
    throw new ConstantsError(
      'CONSTANT_UNKNOWN',
      `There is no constant "${String(name)}". ${suggestion(String(name), [...cells.keys()])}`,
    );
  }

  return {
    $canAssign: (name: string) => canAssign(cellOf(name)),
    $onChange(listener: Listener) {
      if (typeof listener !== 'function') throw invalidArgument('$onChange() needs a function.');
      return changes.listen(listener);
    },
    $override(values: object) {
      if (shapeOf(values) !== 'object')
        throw invalidArgument('$override() needs values by name, as in { pageSize: 5 }.');
      return override(
        changes,
        Object.entries(values).map(([name, value]) => [cellOf(name), value]),
      );
    },
    $rebuild(name: string) {
      const cell = cellOf(name);
      if (cell.definition.kind === 'lookup' || cell.definition.kind === 'lazy') return reader.rebuild(cell);
      throw invalidArgument(
        `Only a lookup or a lazy constant can be rebuilt, and ${name} is ${cell.definition.kind}.`,
      );
    },
    $reset: (name?: string) => reset(changes, name === undefined ? assignables : [cellOf(name)]),
    $load: (store: Store) => load(changes, assignables, store),
    $save: (store: Store) => save(assignables, store),
    $loadEnv: (options: EnvOptions = {}) => readEnvironment(changes, assignables, options),
    $checkRequired: () => checkRequired(assignables),
    $describe: describe,
    toJSON: printable,
    [Symbol.for('nodejs.util.inspect.custom')]: printable,
  };
}

/** One typed home for these constants. A bare value is fixed; `assignable`, `required`, `lazy`, `computed` and `lookup` make the rest. */
export function defineConstants<Given extends object>(definitions: Given): Constants<Given> {
  if (shapeOf(definitions) !== 'object')
    throw invalidArgument('defineConstants() needs an object of constants by name.');
  const changes = new Changes();
  const reader = new Reader(changes);
  const read = (cell: Cell): unknown => reader.read(cell);
  const cells = new Map<string, Cell>();
  for (const [name, given] of Object.entries(definitions)) {
    if (name.startsWith('$') || name === '__proto__') {
      throw invalidArgument(`A constant can't be called "${name}". Choose a name that starts with a letter.`);
    }
    cells.set(name, new Cell(name, definitionOf(given), read));
  }

  // With a shared prototype, V8 would turn a second store with the same keys into a slow dictionary.
  const prototype = methodsOf(cells, changes, reader);
  for (const key of Reflect.ownKeys(prototype)) Object.defineProperty(prototype, key, { enumerable: false });
  const constants = Object.create(prototype);
  for (const cell of cells.values()) {
    Object.defineProperty(constants, cell.name, {
      enumerable: true,
      get: cell.view.getter(),
      set: (value) => assign(changes, cell, value),
    });
  }
  return Object.preventExtensions(constants);
}
