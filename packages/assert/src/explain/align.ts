/** A stretch of two sequences. If they are not the `same` there, either length may be 0. */
export interface Stretch {
  same: boolean;
  foundAt: number;
  wantedAt: number;
  foundLength: number;
  wantedLength: number;
}

const LOOKAHEAD = 16;

/**
 * Lines two sequences up, so that one inserted item doesn't make all after it differ. It works lazily and looks
 * only a little ahead: a screen holds the first few differences, and a shortest edit script can take minutes.
 */
export function* align(
  foundCount: number,
  wantedCount: number,
  same: (foundAt: number, wantedAt: number) => boolean,
): Generator<Stretch> {
  let foundAt = 0;
  let wantedAt = 0;

  const sameAhead = (found: number, wanted: number): boolean =>
    foundAt + found < foundCount &&
    wantedAt + wanted < wantedCount &&
    same(foundAt + found, wantedAt + wanted);

  /** One equal item after a shift may be chance, so the next must agree too, unless both are then as long. */
  function meets(found: number, wanted: number): boolean {
    const evensOut = foundCount - foundAt - found === wantedCount - wantedAt - wanted;
    return sameAhead(found, wanted) && (evensOut || sameAhead(found + 1, wanted + 1));
  }

  function gap(): [found: number, wanted: number] {
    const foundLeft = foundCount - foundAt;
    const wantedLeft = wantedCount - wantedAt;
    if (foundLeft === 0 || wantedLeft === 0) return [foundLeft, wantedLeft];
    for (let far = 1; far <= LOOKAHEAD; far++) {
      if (meets(far, far)) return [far, far];
      for (let near = 0; near < far; near++) {
        if (meets(far, near)) return [far, near];
        if (meets(near, far)) return [near, far];
      }
    }
    const [moreFound, moreWanted] = [
      Math.max(foundLeft - wantedLeft, 0),
      Math.max(wantedLeft - foundLeft, 0),
    ];
    if (foundLeft !== wantedLeft && meets(moreFound, moreWanted)) return [moreFound, moreWanted];
    return [1, 1];
  }

  while (foundAt < foundCount || wantedAt < wantedCount) {
    let run = 0;
    while (sameAhead(run, run)) run++;
    const [foundLength, wantedLength] = run > 0 ? [run, run] : gap();
    yield { same: run > 0, foundAt, wantedAt, foundLength, wantedLength };
    foundAt += foundLength;
    wantedAt += wantedLength;
  }
}
