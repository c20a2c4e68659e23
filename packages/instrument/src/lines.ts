import type { Location } from 'istanbul-lib-coverage';

/** Turns offsets in a text into lines, from 1, and columns, from 0. */
export class Lines {
  readonly #starts: number[];

  constructor(text: string) {
    const breaks = [...text.matchAll(/\r\n|[\n\r\u2028\u2029]/g)];
    this.#starts = [0, ...breaks.map((found) => found.index + found[0].length)];
  }

  at(offset: number): Location {
    let low = 0;
    for (let high = this.#starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if ((this.#starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.#starts[low] as number) };
  }
}
