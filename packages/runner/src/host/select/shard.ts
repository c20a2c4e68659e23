import type { Shard } from '@tapstack/contracts';
import { digest } from '@tapstack/inlined/digest';
import { fileKey } from '@tapstack/inlined/file-identity';
import { decodeLossy } from '@tapstack/inlined/text';
import { RunnerError } from '../../problems/errors.js';

const { readFileSync } = process.getBuiltinModule('node:fs');

/** The time of each file in a `json` report, by its key. */
export function readTimes(path: string): Map<string, number> {
  const times = new Map<string, number>();
  try {
    for (const line of decodeLossy(readFileSync(path)).split('\n')) {
      const event = line.includes('"file:end"') ? JSON.parse(line) : undefined;
      if (event?.type === 'file:end' && Number.isFinite(event.ms)) times.set(fileKey(event), event.ms);
    }
    if (times.size === 0) throw new Error('it holds no test file');
  } catch (error) {
    // Going on without it could deal the files otherwise than the other shards do, and so drop some.
    throw new RunnerError(
      'BAD_OPTION',
      `"times" needs a json report, and ${path} is none: ${(error as Error).message}`,
    );
  }
  return times;
}

/** For each key, the index of its shard. The slowest file goes to the shard that has least so far, and so on. */
function balanced(keys: string[], total: number, times: ReadonlyMap<string, number>): number[] {
  const known = keys.flatMap((key) => times.get(key) ?? []).sort((a, b) => a - b);
  const median = known[known.length >> 1] ?? 1;
  const files = keys.map((key, at) => ({ at, ms: Math.max(1, times.get(key) ?? median) }));
  const loads = new Array<number>(Math.min(total, keys.length)).fill(0);
  const shards: number[] = [];
  for (const { at, ms } of files.sort((a, b) => b.ms - a.ms || a.at - b.at)) {
    const least = loads.indexOf(Math.min(...loads));
    loads[least] = (loads[least] ?? 0) + ms;
    shards[at] = least;
  }
  return shards;
}

/** One part of a sorted list. Each machine computes the same parts from the same list and the same `times`. */
export function takeShard<Item extends { key: string }>(
  items: Item[],
  { index, total }: Omit<Shard, 'suite'>,
  times?: ReadonlyMap<string, number>,
): { items: Item[]; shard: Shard } {
  const keys = items.map(({ key }) => key);
  const shards = times ? balanced(keys, total, times) : keys.map((_, at) => at % total);
  // So that `merge` refuses shards that were dealt differently.
  const suite = digest(keys.join('\n') + (times ? shards.join() : ''));
  return { items: items.filter((_, at) => shards[at] === index - 1), shard: { index, total, suite } };
}
