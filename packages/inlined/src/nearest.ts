const LONGEST_COMPARED = 100;
/** The distance given to a name that contains the word, or that the word contains: just worse than two edits. */
const CONTAINED = 2.25;

const comparable = (word: string): string => word.slice(0, LONGEST_COMPARED).toLowerCase();

/** The number of edits between two words, where swapping two neighbours counts as one. */
export function editDistance(a: string, b: string): number {
  const rows = Array.from({ length: a.length + 1 }, (_, i) => [i]);
  const at = (i: number, j: number): number => (i === 0 ? j : (rows[i]?.[j] ?? 0));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const swapped =
        a[i - 1] !== b[j - 1] && i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = swapped ? at(i - 2, j - 2) + 1 : at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      rows[i]?.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, changed));
    }
  }
  return at(a.length, b.length);
}

/**
 * The name that a mistyped word most likely meant, if any is close.
 *
 * @param mostEdits How far a name may be. With `Infinity` there is an answer whenever there are names.
 */
export function nearest(word: string, names: Iterable<string>, mostEdits?: number): string | undefined {
  const typed = comparable(word);
  let best: string | undefined;
  let least = (mostEdits ?? Math.max(2, typed.length / 3)) + 0.5;
  for (const name of names) {
    const known = comparable(name);
    const contains = typed.length > 3 && (known.includes(typed) || typed.includes(known));
    const edits = Math.min(editDistance(typed, known), contains ? CONTAINED : Number.POSITIVE_INFINITY);
    if (edits < least) [best, least] = [name, edits];
  }
  return best;
}

/** The sentence that follows an unknown name: the nearest one, or else all of them. */
export function suggestion(word: string, names: readonly string[]): string {
  const near = nearest(word, names);
  return near ? `Did you mean "${near}"?` : `Choose from: ${names.join(', ')}.`;
}
