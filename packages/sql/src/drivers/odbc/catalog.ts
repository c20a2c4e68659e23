import type { Connection } from '../driver.js';
import type { Batch, Request } from './protocol.js';

type Call = Extract<Request, { kind: 'catalog' }>;

/** Lists and describes tables through ODBC's own calls, whose columns have the same positions in every driver. */
export function odbcCatalog(ask: (request: Call) => Promise<Batch>): NonNullable<Connection['catalog']> {
  const rowsOf = async (call: Call['call'], ...names: Call['names']): Promise<Batch['rows']> =>
    (await ask({ kind: 'catalog', call, names })).rows;
  return {
    tables: async () => (await rowsOf('tables', null, null, null, 'TABLE')).map((row) => String(row[2])),
    async columns(table) {
      const keys = (await rowsOf('primaryKeys', null, null, table)).map((row) => row[3]);
      // The name is taken as a pattern, in which "_" is any character.
      const rows = (await rowsOf('columns', null, null, table, null)).filter((row) => row[2] === table);
      return rows.map(({ 3: name, 5: typeName, 6: size, 8: scale, 10: nullable }) => {
        const type = String(typeName).toLowerCase().replace(/\(.*/, '');
        const sizes = /^(?:decimal|numeric)$/.test(type)
          ? `(${size},${scale})`
          : /^var/.test(type)
            ? `(${size})`
            : '';
        return {
          name: String(name),
          type: type + sizes,
          nullable: Number(nullable) !== 0,
          primary: keys.includes(name),
        };
      });
    },
  };
}
