import type { DriverResult } from '../drivers/driver.js';

export type Row = Record<string, unknown>;

/** What a statement gives. */
export interface Result<Shape = Row> {
  rows: Shape[];
  /** The keys of each row, in order. A second `id` is called `id_2`. */
  columns: string[];
  /** The rows that were changed, or else returned. */
  rowCount: number;
  /** The key that an insert generated, on SQLite and MySQL. */
  insertId?: number | bigint;
}

export function distinctNames(columns: readonly string[]): string[] {
  const taken = new Set(columns);
  if (taken.size === columns.length) return [...columns];
  const counts = new Map<string, number>();
  return columns.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && taken.has(`${name}_${count}`)) count++;
    counts.set(name, count);
    const distinct = count > 1 ? `${name}_${count}` : name;
    taken.add(distinct);
    return distinct;
  });
}

export function toRows<Shape>(names: string[], lists: unknown[][]): Shape[] {
  if (names.includes('__proto__')) {
    return lists.map((list) => Object.fromEntries(names.map((name, at) => [name, list[at]])) as Shape);
  }
  return lists.map((list) => {
    const row: Row = {};
    for (let at = 0; at < names.length; at++) row[names[at] as string] = list[at];
    return row as Shape;
  });
}

export function toResult<Shape>({ columns, rows, rowCount, insertId }: DriverResult): Result<Shape> {
  const names = distinctNames(columns);
  const result: Result<Shape> = { rows: toRows(names, rows), columns: names, rowCount };
  if (insertId !== undefined) result.insertId = insertId;
  return result;
}
