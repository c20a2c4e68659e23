import { firstWords } from '../../../statement/kind.js';
import { CHUNK_BYTES, CHUNK_ROWS, readInteger, weightOf } from '../../../values/decode.js';
import type { Argument, Cell, Failure, Reply, Shape } from '../protocol.js';
import { type Engine, failureOf } from './engine.js';
import { arrange, type Compiled, Statements, shapeOf } from './statements.js';

type Done = Omit<Extract<Reply, { kind: 'done' }>, 'inTransaction'>;

export interface Outlet {
  send(reply: Reply): void;
  /** Blocks until the reader of a stream has answered. */
  wantsMore(): boolean;
}

const QUICK_MS = 2;
const BATCH_MS = 10;
const CHUNK_MS = 50;
const NO_SHAPE: Shape = { names: [], types: [] };
const CHANGES_ROWS = new Set(['insert', 'replace', 'update', 'delete', 'with']);
const CHANGES_TABLES = new Set(['create', 'alter', 'drop']);

/** Moves rows to `cells` until there is a chunk of them, and tells whether more may follow. */
function fill(rows: Iterator<Cell[]>, cells: Cell[]): boolean {
  const start = performance.now();
  for (let count = 1, bytes = 0; count <= CHUNK_ROWS && bytes < CHUNK_BYTES; count++) {
    const { done, value: row } = rows.next();
    if (done) return false;
    for (const cell of row) cells.push(typeof cell === 'bigint' ? readInteger(cell) : cell);
    bytes += weightOf(row);
    if (count % 16 === 0 && performance.now() - start > CHUNK_MS) break;
  }
  return true;
}

export class Executor {
  /** A failed statement has to be collected before the next one runs. */
  needsCollection = false;
  readonly #statements: Statements;

  constructor(
    readonly engine: Engine,
    readonly outlet: Outlet,
  ) {
    this.#statements = new Statements(engine);
  }

  run(text: string, binds: Argument[], paced: boolean): Reply {
    const { engine } = this;
    let wrapped = false;
    try {
      const compiled = this.#statements.get(text);
      const { word, reads } = compiled;
      const arranged = arrange(compiled, binds);
      const alone = !engine.inTransaction && !reads && word !== 'begin';
      // Committing as a step of its own lets the parent know whether a kill came in time.
      wrapped = alone && (CHANGES_ROWS.has(word) || CHANGES_TABLES.has(word));
      if (wrapped) engine.exec('begin');
      else if (word === 'commit' || (alone && word === 'pragma')) this.outlet.send({ kind: 'committing' });
      const done = this.#execute(compiled, arranged, paced);
      if (wrapped) {
        this.outlet.send({ kind: 'committing' });
        engine.exec('commit');
      }
      return { ...done, inTransaction: engine.inTransaction };
    } catch (error) {
      if (wrapped && engine.inTransaction) engine.exec('rollback');
      return { kind: 'failed', failure: this.#fail(text, error), inTransaction: engine.inTransaction };
    }
  }

  /** Answers as many as are quick and small. One transaction for all spares a lock for each. */
  readMany(texts: string[], binds: Argument[][]): Reply {
    const reply = {
      kind: 'answers' as const,
      shapes: [] as (Shape | Failure)[],
      cells: [] as Cell[][],
      gaveUp: false,
    };
    const shapes = new Map<Compiled, Shape>();
    const start = performance.now();
    this.engine.exec('begin');
    for (const [index, text] of texts.entries()) {
      const cells: Cell[] = [];
      try {
        if (index === 0) this.#statements.refresh();
        const compiled = this.#statements.get(text, true);
        reply.gaveUp = this.#withRows(compiled, arrange(compiled, binds[index] ?? []), (rows) =>
          fill(rows, cells),
        );
        if (reply.gaveUp) break;
        if (!shapes.has(compiled)) shapes.set(compiled, shapeOf(compiled));
        reply.shapes.push(shapes.get(compiled) as Shape);
      } catch (error) {
        reply.shapes.push(this.#fail(text, error));
      }
      reply.cells.push(cells);
      if (performance.now() - start > BATCH_MS) break;
    }
    if (this.engine.inTransaction) this.engine.exec('rollback');
    return reply;
  }

  #execute(compiled: Compiled, binds: Cell[], paced: boolean): Done {
    if (!compiled.prepared.returnsRows) return this.#change(compiled, binds);
    const start = performance.now();
    let shape: Shape | undefined;
    let cells: Cell[] = [];
    this.#withRows(compiled, binds, (rows) => {
      while (fill(rows, cells)) {
        shape ??= shapeOf(compiled);
        this.outlet.send({ kind: 'rows', shape, cells });
        cells = [];
        if (paced && !this.outlet.wantsMore()) return true;
      }
      return false;
    });
    const quick = compiled.reads && !shape && performance.now() - start < QUICK_MS;
    return { kind: 'done', shape: shape ?? shapeOf(compiled), cells, quick };
  }

  /** `read` tells whether it left rows unread, and so does this. */
  #withRows(
    { prepared, reads }: Compiled,
    binds: Cell[],
    read: (rows: Iterator<Cell[]>) => boolean,
  ): boolean {
    const rows = prepared.iterate(binds);
    const unfinished = read(rows);
    if (unfinished) prepared.leave(rows, reads);
    return unfinished;
  }

  #change({ prepared, word, givesInsertId }: Compiled, binds: Cell[]): Done {
    const { changes, lastInsertRowid } = prepared.run(binds);
    // SQLite repeats the figures of an earlier statement where this one has none.
    const done: Done = {
      kind: 'done',
      shape: NO_SHAPE,
      cells: [],
      changes: CHANGES_ROWS.has(word) ? Number(changes) : 0,
    };
    // libsql rounds the id to a double.
    const exact = typeof lastInsertRowid === 'bigint' || Number.isSafeInteger(lastInsertRowid);
    if (givesInsertId && changes > 0 && exact) done.insertId = readInteger(lastInsertRowid);
    return done;
  }

  #fail(text: string, error: unknown): Failure {
    const failure = failureOf(error);
    this.#statements.forget(text);
    // A broken constraint ends its statement, unless that is a commit. Collecting takes milliseconds.
    const ended = failure.code?.startsWith('SQLITE_CONSTRAINT') && CHANGES_ROWS.has(firstWords(text));
    if (this.engine.keepsFailedStatements && !ended) this.needsCollection = true;
    return failure;
  }
}
