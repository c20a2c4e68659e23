import { ColumnTypes, type DeclaredTypes, type TableName, tablesIn } from '../../statement/names.js';
import type { Token } from '../../statement/tokens.js';
import { decodeRow } from '../../values/decode.js';
import type { DriverRows } from '../driver.js';
import type { ExactQuery, Profile, Run } from './profiles/profile.js';
import type { Batch } from './protocol.js';

/** Turns the batches of one statement into rows of our values. */
export class RowReader {
  #types?: ColumnTypes;

  constructor(
    readonly profile: Profile,
    readonly tokens: Token[],
    readonly exact: ExactQuery | undefined,
    readonly run: Run,
  ) {}

  async read(batch: Batch): Promise<DriverRows> {
    const { columns, rows } = this.exact?.restore(batch) ?? batch;
    const { isAmbiguous } = this.profile;
    const ambiguous = columns.map(
      (column, at) =>
        isAmbiguous && rows.some(({ [at]: value = null }) => value !== null && isAmbiguous(column, value)),
    );
    if (ambiguous.some(Boolean)) this.#types ??= await this.#lookUpTypes();
    const decoder = this.exact?.decoder ?? this.profile.decoder;
    const decoders = columns.map((column, at) =>
      decoder(column, ambiguous[at] ? this.#types?.of(column.name) : undefined),
    );
    return {
      columns: columns.map(({ name }) => name),
      // Bytes arrive as a view, which would keep the whole message in memory.
      rows: rows.map((row) =>
        decodeRow(
          row.map((cell) => (cell instanceof Uint8Array ? Buffer.from(cell) : cell)),
          decoders,
        ),
      ),
    };
  }

  /** ODBC doesn't say which table a column is from, so it is found by its name in those that the statement names. */
  async #lookUpTypes(): Promise<ColumnTypes> {
    const known = new Map<string, DeclaredTypes>();
    const tables: [TableName, DeclaredTypes][] = [];
    for (const table of tablesIn(this.tokens)) {
      const query = known.has(table.written) ? undefined : this.profile.declaredTypes?.(table);
      if (query) {
        const { rows } = await this.run(query.text, query.binds);
        known.set(
          table.written,
          new Map(rows.map(([name, type]) => [String(name).toLowerCase(), String(type)])),
        );
      }
      tables.push([table, known.get(table.written) ?? new Map()]);
    }
    return new ColumnTypes(this.tokens, tables);
  }
}
