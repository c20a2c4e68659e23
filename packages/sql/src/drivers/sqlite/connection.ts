import { type Deferred, deferred } from '../../deferred.js';
import type { Bind, Statement } from '../../statement/statement.js';
import { settlesWithin } from '../../timers.js';
import { CANCEL_TIMEOUT_MS } from '../cancel.js';
import type { Connection, DriverResult, RowSink } from '../driver.js';
import { SqliteProcess } from './child-process.js';
import { openError, statementError } from './errors.js';
import type { OpenSettings, Reply, Request, Rows, Shape } from './protocol.js';
import { rowReader, toArgument } from './values.js';

/** A statement gets this long to end by itself. In a transaction it gets longer, since a kill ends that too. */
const GRACE_MS = { alone: 30, inTransaction: 100 };
const BATCH_LIMIT_MS = 120;
const QUICK_READS_KEPT = 1000;

type Ending<Kind> = Extract<Reply, { kind: Kind }>;

export class SqliteConnection implements Connection {
  closed = false;
  inTransaction = false;
  mayHaveCommitted = false;
  readonly #name: string;
  readonly #quickReads: Set<string>;
  readonly #process: SqliteProcess;
  #awaited?: Deferred<Reply>;
  #onRows?: (rows: Rows) => void;

  constructor(name: string, quickReads: Set<string>) {
    this.#name = name;
    this.#quickReads = quickReads;
    this.#process = new SqliteProcess({
      reply: (reply) => this.#receive(reply),
      gone: (why) => {
        this.closed = true;
        this.#awaited?.reject(why);
        this.#awaited = undefined;
      },
    });
  }

  async open(settings: OpenSettings): Promise<void> {
    const reply = await this.#ask<'done' | 'failed'>({ kind: 'open', ...settings });
    if (reply.kind === 'done') return;
    await this.#kill();
    throw openError(this.#name, reply.failure);
  }

  async query(text: string, binds: Bind[], sink?: RowSink): Promise<DriverResult> {
    const rows: unknown[][] = [];
    this.#onRows = ({ shape, cells }) => {
      const read = rowReader(shape);
      if (!sink) return void read(cells, rows);
      sink({ columns: shape.names, rows: read(cells) }).then((more) => {
        if (!this.closed) this.#process.send({ kind: more ? 'more' : 'enough' });
      });
    };
    const reply = await this.#ask<'done' | 'failed'>({
      kind: 'run',
      text,
      binds: binds.map(toArgument),
      paced: !!sink,
    });
    this.inTransaction = reply.inTransaction;
    if (reply.kind === 'failed') {
      this.mayHaveCommitted = false;
      throw statementError(this.#name, reply.failure);
    }
    this.#noteSpeed(text, reply.quick);
    rowReader(reply.shape)(reply.cells, rows);
    return {
      columns: reply.shape.names,
      rows,
      rowCount: reply.changes ?? rows.length,
      insertId: reply.insertId,
    };
  }

  async readMany(reads: Statement[]): Promise<(DriverResult | Error)[]> {
    const texts = reads.map(({ text }) => text);
    const asking = this.#ask<'answers'>({
      kind: 'reads',
      texts,
      binds: reads.map(({ binds }) => binds.map(toArgument)),
    });
    // A read that was quick with other binds must not hold up the rest, nor escape a cancel.
    if (!(await settlesWithin(asking, BATCH_LIMIT_MS))) {
      for (const text of texts) this.#quickReads.delete(text);
      await this.#kill();
    }
    const { shapes, cells, gaveUp } = await asking;
    if (gaveUp) this.#quickReads.delete(texts[shapes.length] as string);
    const readers = new Map<Shape, ReturnType<typeof rowReader>>();
    return shapes.map((shape, index) => {
      if ('message' in shape) return statementError(this.#name, shape);
      const read = readers.get(shape) ?? rowReader(shape);
      readers.set(shape, read);
      const rows = read(cells[index] ?? []);
      return { columns: shape.names, rows, rowCount: rows.length };
    });
  }

  async cancel(): Promise<void> {
    const awaited = this.#awaited;
    if (!awaited) return;
    const ended = await settlesWithin(
      awaited.promise,
      GRACE_MS[this.inTransaction ? 'inTransaction' : 'alone'],
    );
    if (!ended && !this.mayHaveCommitted) await this.#kill();
  }

  async close(): Promise<void> {
    if (!this.closed && !this.#awaited) {
      this.closed = true;
      this.#process.send({ kind: 'close' });
      await settlesWithin(this.#process.ended, CANCEL_TIMEOUT_MS);
    }
    await this.#kill();
  }

  #kill(): Promise<void> {
    this.closed = true;
    return this.#process.kill();
  }

  #ask<Kind extends Reply['kind']>(request: Request): Promise<Ending<Kind>> {
    this.mayHaveCommitted = false;
    this.#process.send(request);
    this.#awaited = deferred();
    return this.#awaited.promise as Promise<Ending<Kind>>;
  }

  #receive(reply: Reply): void {
    if (reply.kind === 'rows') {
      this.#onRows?.(reply);
    } else if (reply.kind === 'committing') {
      this.mayHaveCommitted = true;
    } else {
      this.#awaited?.resolve(reply);
      this.#awaited = this.#onRows = undefined;
    }
  }

  #noteSpeed(text: string, quick = false): void {
    const known = this.#quickReads;
    if (!quick) known.delete(text);
    else if (!known.has(text) && text.length < 10_000) {
      if (known.size >= QUICK_READS_KEPT) known.clear();
      known.add(text);
    }
  }
}
