import { firstWords, isRead } from '../../../statement/kind.js';
import type { Argument, Cell, Shape } from '../protocol.js';
import { type Rewritten, rewrite } from '../rewrite/rewrite.js';
import { refuse, scan } from '../rewrite/scan.js';
import type { Engine, Prepared } from './engine.js';
import { Schema } from './schema.js';

const KEPT = 200;

export interface Compiled extends Rewritten {
  prepared: Prepared;
  bindCount: number;
  word: string;
  reads: boolean;
  /** It is an insert after which SQLite's last rowid is that of its row. */
  givesInsertId: boolean;
}

/** A cache of prepared statements. */
export class Statements {
  readonly #kept = new Map<string, Compiled>();
  readonly #schema: Schema;
  #version: Cell | undefined;

  constructor(readonly engine: Engine) {
    this.#schema = new Schema(engine);
  }

  /** With `schemaIsCurrent`, `refresh` has just been called. */
  get(source: string, schemaIsCurrent = false): Compiled {
    if (!schemaIsCurrent && this.#kept.get(source)?.dependsOnSchema) this.refresh();
    return this.#kept.get(source) ?? this.#compile(source);
  }

  /** Forgets all statements if a table has changed since the last call. */
  refresh(): void {
    const version = this.#schema.version();
    if (version !== this.#version) this.#kept.clear();
    this.#version = version;
  }

  forget(source: string): void {
    this.#kept.delete(source);
  }

  #compile(source: string): Compiled {
    const scanned = scan(source);
    const word = firstWords(source);
    const rewritten = rewrite(scanned, word, this.#schema);
    const { text, target } = rewritten;
    const inserts = word === 'insert' && !/\bdo\s+update\b/i.test(text);
    const compiled: Compiled = {
      ...rewritten,
      prepared: this.engine.prepare(text),
      bindCount: scanned.bindCount,
      word,
      reads: isRead(source),
      givesInsertId: inserts && target !== undefined && !this.#schema.lacksRowid(target),
    };
    // The schema's version doesn't count temporary and attached tables.
    if (/^(?:create|alter|drop|attach|detach)$/.test(word)) this.#kept.clear();
    // Many pragmas do their work while they are prepared, and a plan is explained then.
    else if (word !== 'pragma' && word !== 'explain') {
      if (this.#kept.size >= KEPT) this.#kept.delete(this.#kept.keys().next().value as string);
      this.#kept.set(source, compiled);
    }
    return compiled;
  }
}

export function arrange({ binders, bindCount }: Compiled, binds: Argument[]): Cell[] {
  if (binds.length !== bindCount) {
    refuse('SQL_BAD_INPUT', `its marks take ${bindCount} binds, and it was given ${binds.length}`);
  }
  return binders.map((binder) => binder(binds));
}

/** Ask after the first row: that is when a statement notices a changed table. */
export function shapeOf({ prepared }: Compiled): Shape {
  const columns = prepared.columns();
  return { names: columns.map(({ name }) => name), types: columns.map(({ type }) => type) };
}
