import { shuffled } from '../../platform/shuffle.js';

/** About what it costs to start a worker and warm it up. Less work than this is not worth one. */
const WORKER_COST_MS = 80;
/** Files are lined up only behind those this quick, where they can't be kept waiting. */
const QUICK_MS = 25;
const BATCH = 8;
/** Each worker holds its dependencies in memory, so those that stand in for waiting ones are few. */
const MOST_STAND_INS = 4;
const LOOK_MS = 80;

export interface StandIns {
  /** How many of the running items only wait. */
  countWaiting(): number;
  /** What one more worker would cost. */
  startCostMs(): number;
}

export interface Work<Item> {
  items: Item[];
  jobs: number;
  /** Lets other items run in the place of those that only wait. */
  standIns?: StandIns | undefined;
  /** From the last run; undefined for a file that has never run. */
  expectedMs(item: Item): number | undefined;
  /** Runs the items in a random order that this decides. */
  seed?: number | undefined;
  stopped(): boolean;
  /** Those that are `linedUp` may be started at once after the item, in the same process. */
  run(item: Item, linedUp: Item[]): Promise<void>;
}

/** Runs the slowest first, so that none is left to run alone at the end. A new file counts as the slowest. */
export async function schedule<Item>({
  items,
  jobs,
  standIns,
  expectedMs,
  seed,
  stopped,
  run,
}: Work<Item>): Promise<void> {
  const cost = (item: Item): number => expectedMs(item) ?? Number.MAX_SAFE_INTEGER;
  const queue = seed === undefined ? items.toSorted((a, b) => cost(b) - cost(a)) : shuffled(items, seed);
  const lanes: Promise<void>[] = [];
  let next = 0;
  let open = 0;
  let idleMs = 0;
  const room = (): number => jobs + Math.min(standIns?.countWaiting() ?? 0, MOST_STAND_INS);

  async function lane(): Promise<void> {
    const linedUp: Item[] = [];
    const take = (): Item | undefined =>
      linedUp.shift() ?? (open <= jobs || open <= room() ? queue[next++] : undefined);
    open++;
    for (let item = queue[next++]; item && !stopped(); item = take()) {
      // Batches shrink towards the end, so that the lanes finish together.
      const batch = Math.min(BATCH, Math.floor((queue.length - next) / (2 * jobs)));
      if (cost(item) < QUICK_MS && linedUp.length < batch) {
        linedUp.push(...queue.slice(next, next + batch));
        next += batch;
      }
      await run(item, linedUp);
    }
    open--;
  }

  function openLanes(most: number): void {
    while (open < most && next < queue.length && !stopped()) {
      const opened = lane();
      // It is awaited below, but perhaps only after it has failed.
      opened.catch(() => {});
      lanes.push(opened);
    }
  }

  /** A stand-in is started once cores have been idle for as long as that takes, which at worst doubles the loss. */
  function considerStandIn(): void {
    const idleCores = room() - Math.max(open, jobs);
    if (!standIns || idleCores <= 0) return;
    idleMs += idleCores * LOOK_MS;
    if (idleMs < standIns.startCostMs()) return;
    idleMs = 0;
    openLanes(open + 1);
  }

  const total = queue.reduce((sum, item) => sum + cost(item), 0);
  openLanes(Math.min(jobs, Math.max(1, Math.floor(total / WORKER_COST_MS))));
  const timers = [
    // The last run's times may be far off.
    setInterval(() => openLanes(Math.min(jobs, open * 2)), 3 * WORKER_COST_MS),
    setInterval(considerStandIn, LOOK_MS),
  ];
  try {
    for (const opened of lanes) await opened;
  } finally {
    for (const timer of timers) clearInterval(timer);
  }
}
