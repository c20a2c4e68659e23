import type { Comment } from 'oxc-parser';
import type { Lines } from '../lines.js';

const HINT =
  /^[\s*]*(?:coverage|istanbul|c8|v8|node:coverage) (?:ignore )?(next|start|stop|disable|enable|file|if|else)\b(?: (\d+))?/;

/** What comments such as `coverage ignore next` leave out. Those of istanbul, c8, Vitest and node:test count too. */
export class Hints {
  wholeFile = false;
  /** The offsets of the nodes that a hint stands before. */
  readonly #before = new Map<number, string>();
  readonly #spans: [first: number, last: number][] = [];
  readonly #lines: Lines;

  constructor(source: string, comments: Comment[], lines: Lines) {
    this.#lines = lines;
    const ends = new Map(comments.map(({ start, end }) => [start, end]));
    let open: [number, number] | undefined;
    for (const { value, end } of comments) {
      const [hint, word, count] = HINT.exec(value) ?? [];
      if (!hint || !word || !/ignore|node:/.test(hint)) continue;
      const { line } = lines.at(end);
      if (word === 'file') {
        this.wholeFile = true;
      } else if (word === 'start' || word === 'disable') {
        open = [line, Number.POSITIVE_INFINITY];
        this.#spans.push(open);
      } else if (word === 'stop' || word === 'enable') {
        if (open) open[1] = line;
        open = undefined;
      } else if (count) {
        this.#spans.push([line + 1, line + Number(count)]);
      } else {
        let next = end;
        while (/[\s(]/.test(source[next] ?? '') || ends.has(next)) {
          this.#before.set(next, word);
          next = ends.get(next) ?? next + 1;
        }
        this.#before.set(next, word);
      }
    }
  }

  /** `next` leaves out the node and all in it; `if` and `else`, one arm. */
  before(offset: number): string | undefined {
    return this.#before.get(offset);
  }

  covers(offset: number): boolean {
    if (this.#spans.length === 0) return false;
    const { line } = this.#lines.at(offset);
    return this.#spans.some(([first, last]) => first <= line && line <= last);
  }
}
