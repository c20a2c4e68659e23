import { firstWords, isRead } from '../../../statement/kind.js';
import type { Cell, Shape } from '../protocol.js';
import type { Engine, Prepared } from './engine.js';
import { refuse, type Scanned, scan } from './scan.js';

const KEPT = 200;

export interface Compiled extends Scanned {
  prepared: Prepared;
  word: string;
  reads: boolean;
}

/** The statements that were prepared last. */
export class Statements {
  readonly #kept = new Map<string, Compiled>();

  constructor(readonly engine: Engine) {}

  get(source: string): Compiled {
    const known = this.#kept.get(source);
    if (known) return known;
    const scanned = scan(source);
    const word = firstWords(source);
    const compiled = { ...scanned, prepared: this.engine.prepare(scanned.text), word, reads: isRead(source) };
    // Many pragmas do their work while they are prepared, and a plan is explained then.
    if (word === 'pragma' || word === 'explain') return compiled;
    if (this.#kept.size >= KEPT) this.#kept.delete(this.#kept.keys().next().value as string);
    this.#kept.set(source, compiled);
    return compiled;
  }

  forget(source: string): void {
    this.#kept.delete(source);
  }
}

export function arrange({ order, bindCount }: Compiled, binds: Cell[]): Cell[] {
  if (binds.length !== bindCount) {
    refuse('SQL_BAD_INPUT', `its marks take ${bindCount} binds, and it was given ${binds.length}`);
  }
  return order.map((index) => binds[index] as Cell);
}

/** Ask after the first row: that is when a statement notices a changed table. */
export function shapeOf({ prepared }: Compiled): Shape {
  const columns = prepared.columns();
  return { names: columns.map(({ name }) => name), types: columns.map(({ type }) => type) };
}
