import diffSequencesModule from 'diff-sequences';

/** A stretch of two sequences. If they are not the `same` there, either length may be 0. */
export interface Stretch {
  same: boolean;
  foundAt: number;
  wantedAt: number;
  foundLength: number;
  wantedLength: number;
}

type Same = (foundAt: number, wantedAt: number) => boolean;
type Position = readonly [foundAt: number, wantedAt: number];

/** Myers' algorithm is quadratic in the number of differences, so it gets this many items of each side at a time. */
const WINDOW = 128;

// Node gives a CommonJS module's `exports` as its default import, and some bundlers its `exports.default`.
const diffSequences = diffSequencesModule.default ?? diffSequencesModule;

/** The positions where a common run starts, among the items from `from` up to `to`. */
function commonRuns(from: Position, to: Position, same: Same): Position[] {
  const [foundAt, wantedAt] = from;
  const foundLength = Math.min(to[0] - foundAt, WINDOW);
  const wantedLength = Math.min(to[1] - wantedAt, WINDOW);
  const isCommon: Same = (found, wanted) => same(foundAt + found, wantedAt + wanted);
  const runs: Position[] = [];
  let [changedRows, foundEnd, wantedEnd] = [0, 0, 0];
  diffSequences(foundLength, wantedLength, isCommon, (length, found, wanted) => {
    runs.push([foundAt + found, wantedAt + wanted]);
    changedRows += Math.max(found - foundEnd, wanted - wantedEnd);
    [foundEnd, wantedEnd] = [found + length, wanted + length];
  });
  if (to[0] - foundAt !== to[1] - wantedAt) return runs;

  // Among repeated values, the shortest edit script may show two changed items as a removal and an insertion.
  changedRows += Math.max(foundLength - foundEnd, wantedLength - wantedEnd);
  const inPlace = Array.from({ length: foundLength }, (_, at) => at).filter((at) => isCommon(at, at));
  return foundLength - inPlace.length <= changedRows
    ? inPlace.map((at) => [foundAt + at, wantedAt + at])
    : runs;
}

/**
 * Lines two sequences up, so that one inserted item doesn't make all after it differ. It works lazily, since a
 * screen holds only the first few differences.
 */
export function* align(foundCount: number, wantedCount: number, same: Same): Generator<Stretch> {
  let [foundAt, wantedAt] = [0, 0];
  let suffix: number | undefined;
  let ahead: Position[] = [];

  function commonLength(step: Same): number {
    const most = Math.min(foundCount - foundAt, wantedCount - wantedAt);
    let length = 0;
    while (length < most && step(length, length)) length++;
    return length;
  }

  function endOfDifference(): Position {
    suffix ??= commonLength((found, wanted) => same(foundCount - 1 - found, wantedCount - 1 - wanted));
    const [foundLeft, wantedLeft] = [foundCount - foundAt, wantedCount - wantedAt];
    const kept = Math.min(suffix, foundLeft, wantedLeft, Math.max(foundLeft, wantedLeft) - 1);
    const end: Position = [foundCount - kept, wantedCount - kept];
    if (end[0] === foundAt || end[1] === wantedAt) return end;
    const isAhead = ([found, wanted]: Position): boolean =>
      found >= foundAt && wanted >= wantedAt && found + wanted > foundAt + wantedAt;
    ahead = ahead.filter(isAhead);
    if (ahead.length === 0) ahead = commonRuns([foundAt, wantedAt], end, same).filter(isAhead);
    return ahead[0] ?? [Math.min(end[0], foundAt + WINDOW), Math.min(end[1], wantedAt + WINDOW)];
  }

  while (foundAt < foundCount || wantedAt < wantedCount) {
    const run = commonLength((found, wanted) => same(foundAt + found, wantedAt + wanted));
    const [foundEnd, wantedEnd] = run > 0 ? [foundAt + run, wantedAt + run] : endOfDifference();
    yield {
      same: run > 0,
      foundAt,
      wantedAt,
      foundLength: foundEnd - foundAt,
      wantedLength: wantedEnd - wantedAt,
    };
    [foundAt, wantedAt] = [foundEnd, wantedEnd];
  }
}
