import { ColumnTypes, type DeclaredTypes, tablesIn } from '../../../statement/names.js';
import type { Token } from '../../../statement/tokens.js';
import type { Cell } from '../protocol.js';
import type { Tables } from '../rewrite/rewrite.js';
import type { Engine, Prepared } from './engine.js';

/** What the database's tables look like. It is asked when a statement is prepared. */
export class Schema implements Tables {
  readonly #prepared = new Map<string, Prepared>();

  constructor(readonly engine: Engine) {}

  /** Changes whenever any connection changes a table of the main database. */
  version(): Cell | undefined {
    return this.#ask('pragma schema_version')[0]?.[0];
  }

  columnTypes(tokens: readonly Token[]): ColumnTypes {
    return new ColumnTypes(
      tokens,
      tablesIn(tokens).map((table) => [table, this.#columns(table.name)]),
    );
  }

  insertedColumns(table: string): string[] {
    return this.#ask('select name from pragma_table_info(?)', table).map(([name]) => String(name));
  }

  lacksRowid(table: string): boolean {
    return this.#ask('select 1 from pragma_table_list(?) where wr', table).length > 0;
  }

  #columns(table: string): DeclaredTypes {
    const rows = this.#ask('select name, type from pragma_table_xinfo(?)', table);
    return new Map(rows.map(([name, type]) => [String(name).toLowerCase(), String(type)]));
  }

  #ask(text: string, ...binds: Cell[]): Cell[][] {
    const prepared = this.#prepared.get(text) ?? this.engine.prepare(text);
    // A statement that fails is not kept, so that it can be collected.
    this.#prepared.delete(text);
    const rows = prepared.iterate(binds);
    const all: Cell[][] = [];
    for (let step = rows.next(); !step.done; step = rows.next()) all.push(step.value);
    this.#prepared.set(text, prepared);
    return all;
  }
}
