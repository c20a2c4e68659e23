import { isDeepStrictEqual } from 'node:util';
import { parseStack } from '@tapstack/inlined/stack-frames';
import type { CallSite } from '../call-site.js';
import { badInput } from '../errors.js';
import { perProcess } from '../process-state.js';
import type { Table } from './definition.js';
import { planOf } from './plan.js';

/** By name, then by the file that defined it: a module that is loaded again replaces its own tables. */
const registry = (): Map<string, Map<string, Table>> => perProcess('tables', () => new Map());

export function registerTable(table: Table, site: CallSite): void {
  const file = parseStack(String(site.stack))[0]?.location.replace(/\?.*/, '') ?? '';
  registry().set(table.name, (registry().get(table.name) ?? new Map()).set(file, table));
}

/** Every table that `defineTable` has defined in this process. */
export function definedTables(): Table[] {
  if (registry().size === 0) {
    throw badInput(
      'No table is defined yet. Import the modules that call defineTable first, or pass a list.',
    );
  }
  return [...registry()].map(([name, byFile]) => {
    const [table, ...others] = [...byFile.values()] as [Table, ...Table[]];
    if (others.every((other) => isDeepStrictEqual(planOf(other), planOf(table)))) return table;
    throw badInput(
      `The table "${name}" has different definitions in ${[...byFile.keys()].join(' and ')}. Rename one, or pass a list.`,
    );
  });
}
