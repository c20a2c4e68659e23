import { COUNTERS } from '@tapstack/loader/internal';
import type { Hints } from './hints.js';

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
  #counters = 0;

  constructor(hints: Hints) {
    this.hints = hints;
  }

  /** Gives the expression that counts. It is harmless in a function that is sent as text to a worker or a browser. */
  count(list: Probe[], { start, end }: Span, name?: string): string {
    const counter = this.#counters++;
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
