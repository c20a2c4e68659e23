import type { Hints } from './hints.js';

/** The array that code counts in. Jest lets the factory of a mock use a name that begins with `__cov`. */
export const COUNTERS = '__cov_tapstack__';

export interface Span {
  start: number;
  end: number;
}

/** A piece of source, and the index of the counter that goes up when it runs. */
export interface Probe extends Span {
  counter: number;
}

export interface Fork extends Span {
  type: 'if' | 'cond-expr' | 'binary-expr' | 'switch' | 'default-arg';
  arms: Probe[];
}

/** What is counted in one file, and the text to put into its source for that. */
export class Plan {
  readonly statements: Probe[] = [];
  readonly functions: (Probe & { name: string })[] = [];
  readonly forks: Fork[] = [];
  /** Where offsets are equal, the earlier entry goes first. */
  readonly insertions: [offset: number, text: string][] = [];
  readonly hints: Hints;
  /** The number of counters. */
  size = 0;

  constructor(hints: Hints) {
    this.hints = hints;
  }

  /** Gives the expression that counts. It is harmless in a function that is sent as text to a worker or a browser. */
  count(list: Probe[], { start, end }: Span, name?: string): string {
    const counter = this.size++;
    if (!this.hints.covers(start)) list.push({ start, end, counter, ...(name && { name }) });
    return `typeof ${COUNTERS}==="object"&&${COUNTERS}[${counter}]++`;
  }

  fork(type: Fork['type'], { start, end }: Span): Probe[] {
    const arms: Probe[] = [];
    this.forks.push({ type, start, end, arms });
    return arms;
  }

  insert(offset: number, text: string): void {
    this.insertions.push([offset, text]);
  }
}
