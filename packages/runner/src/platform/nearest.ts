/** Edits between two words, where swapping two neighbours counts as one. */
function distance(a: string, b: string): number {
  const rows = Array.from({ length: a.length + 1 }, (_, i) => [i]);
  const at = (i: number, j: number): number => (i === 0 ? j : (rows[i]?.[j] ?? 0));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = swapped ? at(i - 2, j - 2) + 1 : at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      rows[i]?.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, changed));
    }
  }
  return at(a.length, b.length);
}

/** The name that a mistyped word most likely meant, if any is close. */
export function nearest(word: string, names: readonly string[]): string | undefined {
  const typed = word.toLowerCase().slice(0, 200);
  let best: string | undefined;
  let bestDistance = Math.max(2, typed.length / 3) + 0.5;
  for (const name of names) {
    const known = name.toLowerCase();
    const contains = typed.length > 3 && (known.includes(typed) || typed.includes(known));
    const edits = Math.min(distance(typed, known), contains ? 2.25 : Number.POSITIVE_INFINITY);
    if (edits < bestDistance) [best, bestDistance] = [name, edits];
  }
  return best;
}

/** The sentence that follows an unknown name. */
export function suggestion(word: string, names: readonly string[]): string {
  const near = nearest(word, names);
  return near ? `Did you mean "${near}"?` : `Choose from: ${names.join(', ')}.`;
}
