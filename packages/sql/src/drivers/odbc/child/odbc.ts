import type { Cell, Failure, OdbcColumn } from '../protocol.js';

// The parts of `odbc` that are used.

export type Rows = (Cell | ArrayBuffer)[][] & { columns: OdbcColumn[]; count: number };

export interface Cursor {
  fetch(): Promise<Rows>;
  close(): Promise<void>;
}

type CatalogCalls = Record<
  'tables' | 'columns' | 'primaryKeys',
  (...names: (string | null)[]) => Promise<Rows>
>;
type PlainCalls = Record<
  'beginTransaction' | 'commit' | 'rollback' | 'cancel' | 'close',
  () => Promise<void>
>;

export interface Client extends CatalogCalls, PlainCalls {
  query(text: string, binds: Cell[]): Promise<Rows>;
  query(text: string, binds: Cell[], options: { cursor: true }): Promise<Cursor>;
}

export interface Odbc {
  connect(options: { connectionString: string; fetchArray: true }): Promise<Client>;
}

interface OdbcError extends Error {
  odbcErrors?: { state: string; code: number; message: string }[];
}

/** The driver's first diagnostic that is no warning, without the names of the layers that it has passed. */
export function failureOf(error: unknown): Failure {
  const { message, odbcErrors = [] } = error as OdbcError;
  const record = odbcErrors.find(({ state }) => !state.startsWith('01')) ?? odbcErrors[0];
  const plain = (record?.message ?? message).replace(/^(?:\[[^\]]*\] ?)+|^ERROR: |;\nError while .*$/g, '');
  return { message: plain, sqlState: record?.state, errno: record?.code };
}
