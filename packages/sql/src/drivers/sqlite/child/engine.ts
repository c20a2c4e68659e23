import type { Cell, Failure, OpenSettings } from '../protocol.js';

interface NativeStatement {
  columns(): { name: string; type: string | null }[];
  iterate(...binds: unknown[]): Iterator<Cell[]>;
  run(...binds: unknown[]): { changes: number | bigint; lastInsertRowid: number | bigint };
  readonly reader?: boolean;
  raw(on: true): void;
  safeIntegers(on: true): void;
  setReturnArrays(on: true): void;
  setReadBigInts(on: true): void;
}

interface NativeDatabase {
  prepare(text: string): NativeStatement;
  exec(text: string): void;
  close(): void;
  interrupt(): void;
  readonly inTransaction?: boolean;
  readonly isTransaction?: boolean;
}

type Opener = new (path: string) => NativeDatabase;

export interface Prepared {
  readonly returnsRows: boolean;
  columns: NativeStatement['columns'];
  iterate(binds: Cell[]): Iterator<Cell[]>;
  run(binds: Cell[]): ReturnType<NativeStatement['run']>;
  /** Ends a statement that has rows left, to let go of its locks. */
  leave(rows: Iterator<Cell[]>, reads: boolean): void;
}

/** One interface for the three SQLite packages. */
export class Engine {
  readonly #database: NativeDatabase;
  readonly #name: OpenSettings['engine'];

  constructor(driver: Opener & { DatabaseSync?: Opener }, { engine, path }: OpenSettings) {
    this.#database = new (driver.DatabaseSync ?? driver)(path);
    this.#name = engine;
  }

  get inTransaction(): boolean {
    return this.#database.isTransaction ?? this.#database.inTransaction ?? false;
  }

  /** libsql may leave a failed statement running until it is collected, which freezes what others read. */
  get keepsFailedStatements(): boolean {
    return this.#name === 'libsql';
  }

  exec(text: string): void {
    this.#database.exec(text);
  }

  prepare(text: string): Prepared {
    const statement = this.#database.prepare(text);
    const returnsRows = statement.reader ?? statement.columns().length > 0;
    const builtIn = this.#name === 'node:sqlite';
    if (builtIn) statement.setReadBigInts(true);
    else statement.safeIntegers(true);
    if (returnsRows) statement[builtIn ? 'setReturnArrays' : 'raw'](true);
    return {
      returnsRows,
      columns: () => statement.columns(),
      iterate: (binds) => (builtIn ? statement.iterate(...binds) : statement.iterate(binds)),
      run: (binds) => (builtIn ? statement.run(...binds) : statement.run(binds)),
      leave: (rows, reads) => (rows.return ? void rows.return() : this.#exhaust(rows, reads)),
    };
  }

  close(): void {
    this.#database.close();
  }

  /** libsql can't reset a statement, so it has to reach its end. An interrupted write would be undone. */
  #exhaust(rows: Iterator<Cell[]>, reads: boolean): void {
    if (reads) this.#database.interrupt();
    try {
      while (!rows.next().done);
    } catch (error) {
      if (!reads) throw error;
    }
  }
}

const RESULT_CODES =
  `OK ERROR INTERNAL PERM ABORT BUSY LOCKED NOMEM READONLY INTERRUPT IOERR CORRUPT NOTFOUND FULL
  CANTOPEN PROTOCOL EMPTY SCHEMA TOOBIG CONSTRAINT MISMATCH MISUSE NOLFS AUTH FORMAT RANGE NOTADB`.split(
    /\s+/,
  );
const CONSTRAINTS = 'CHECK COMMITHOOK FOREIGNKEY FUNCTION NOTNULL PRIMARYKEY TRIGGER UNIQUE VTAB ROWID'.split(
  ' ',
);

/** Each driver has SQLite's code in a form of its own. */
export function failureOf(error: unknown): Failure {
  const { message, code, errcode, rawCode } = error as Failure & { errcode?: number; rawCode?: number };
  // libsql gives the code of a file that won't open in its message only.
  const unopened = /Unable to open connection to local database .*: (\d+)/.exec(message)?.[1];
  // better-sqlite3 looks for the folder itself.
  if (message.includes('directory does not exist')) return { message, code: 'SQLITE_CANTOPEN' };
  const number = errcode ?? rawCode ?? Number(unopened);
  const name = RESULT_CODES[number & 0xff];
  if (!number || !name) return { message, code };
  const kind = name === 'CONSTRAINT' ? CONSTRAINTS[(number >> 8) - 1] : undefined;
  return {
    message: unopened ? 'unable to open database file' : message,
    code: kind ? `SQLITE_${name}_${kind}` : `SQLITE_${name}`,
  };
}
