import type { Entry } from '@tapstack/contracts';
import { isFailure } from '@tapstack/inlined/failures';
import type { FileRun } from './file-runner.js';
import type { TestFile } from './test-file.js';

/** What the tests of one file made of one mutant. */
export interface Outcome {
  /** `unknown` if the machine was too slow to tell. */
  status: 'passed' | 'failed' | 'timedOut' | 'unknown';
  /** The tests that noticed. There are none if the file failed outside its tests. */
  by: number[];
  reason?: string | undefined;
  /** How many tests ran. */
  completed: number;
}

/** One run's outcome, before it has been checked against a run with no mutant. */
export interface Reading extends Outcome {
  /** It timed out by the clock, which a slow machine can cause too. */
  byClock: boolean;
  mutantRan: boolean;
  /** The file got as far as declaring its tests. */
  loaded: boolean;
  ms: number;
}

const LONGEST_REASON = 300;

interface Failing {
  position: number | undefined;
  /** Why the worker stopped it. */
  stopped: string | undefined;
  /** Its time-out is certain. */
  stalled?: boolean;
  failure: ReturnType<typeof firstFailure>;
}

const firstFailure = (entries: Entry[]) => entries.find(isFailure);
const isLate = ({ failure }: Failing): boolean =>
  failure?.kind === 'error' && failure.code === 'TEST_TIMEOUT';

export function readRun(file: TestFile, { result, observed }: FileRun): Reading {
  const stopped = new Map(observed.flatMap((each) => each.stopped));
  const isWhole = result.tests.length === file.tests.length;
  const failing: Failing[] = [
    ...result.tests.map(({ id = '', entries, status }, position) => ({
      // A name may hold something random.
      position: file.positionOf(id) ?? (isWhole ? position : undefined),
      stopped: stopped.get(id),
      stalled: observed.some(({ stalled }) => stalled.includes(id)),
      failure: status === 'failed' ? firstFailure(entries) : undefined,
    })),
    { position: undefined, stopped: stopped.get(''), failure: firstFailure(result.entries) },
  ].filter((each) => each.stopped ?? each.failure);
  const [first] = failing;
  const wasLate = first !== undefined && isLate(first);
  // A test that fails by its own limit has killed the mutant. One that had to be stopped from outside has not.
  const neverEnded =
    first?.stopped !== undefined || (wasLate && /was stopped/.test(first.failure?.message ?? ''));
  const status = neverEnded ? 'timedOut' : first ? 'failed' : 'passed';
  return {
    status,
    by: failing.flatMap(({ position }) => position ?? []),
    reason: first?.stopped ?? first?.failure?.message.slice(0, LONGEST_REASON),
    completed: result.tests.filter((test) => test.status === 'passed' || test.status === 'failed').length,
    byClock: wasLate && !first.stopped && !first.stalled,
    mutantRan: observed.some(({ ran }) => ran),
    loaded: result.tests.length > 0,
    ms: result.ms,
  };
}
