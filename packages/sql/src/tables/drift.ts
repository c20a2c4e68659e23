import type { FoundColumn, TableDialect } from '../dialects/table-dialect.js';
import type { Plan } from './plan.js';

/** One way in which a column of a table that exists differs from its definition. */
export interface Drift {
  table: string;
  column: string;
  kind: 'missing' | 'extra' | 'type' | 'nullable' | 'primaryKey';
  /** Absent for an extra column. */
  wanted?: string;
  /** Absent for a missing column. */
  found?: string;
}

export function foldName(name: string, tables: TableDialect): string {
  return tables.foldsCase ? name.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) : name;
}

const nullability = (nullable: boolean): string => (nullable ? 'nullable' : 'not null');
const membership = (primary: boolean): string => (primary ? 'in the primary key' : 'not in the primary key');

export function driftOf(plan: Plan, existing: FoundColumn[], tables: TableDialect): Drift[] {
  const table = plan.name;
  const canonical = (type: string): string => tables.canonical?.(type) ?? type;
  const left = new Map(existing.map((column) => [foldName(column.name, tables), column]));
  const drift: Drift[] = [];
  for (const defined of plan.columns) {
    const column = defined.name;
    const type = tables.type(defined);
    const found = left.get(foldName(column, tables));
    left.delete(foldName(column, tables));
    if (!found) {
      drift.push({ table, column, kind: 'missing', wanted: type });
      continue;
    }
    const compared: [Drift['kind'], string, string][] = [
      ['type', canonical(type), canonical(found.type)],
      ['nullable', nullability(defined.nullable), nullability(found.nullable)],
      ['primaryKey', membership(plan.primaryKey.includes(column)), membership(found.primary)],
    ];
    for (const [kind, wanted, actual] of compared) {
      if (wanted !== actual) drift.push({ table, column, kind, wanted, found: actual });
    }
  }
  for (const { name, type } of left.values())
    drift.push({ table, column: name, kind: 'extra', found: canonical(type) });
  return drift;
}
