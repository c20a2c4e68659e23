import type { FileResult } from '@tapstack/contracts';
import { countsOf } from '@tapstack/inlined/failures';
import type { Target } from '@tapstack/runner/internal';
import { MutationError } from '../problems/errors.js';
import type { Progress } from '../report/progress.js';
import type { FileRunner } from './file-runner.js';
import type { StoredOutcomes } from './stored-outcomes.js';
import { TestFile } from './test-file.js';

export interface Surveying {
  runner: FileRunner;
  stored: StoredOutcomes | undefined;
  jobs: number;
  progress: Progress;
}

async function runAll(targets: Target[], { runner, stored, jobs, progress }: Surveying): Promise<TestFile[]> {
  const files: TestFile[] = [];
  const failed: FileResult[] = [];
  const waiting = targets.entries();
  let done = 0;
  async function lane(): Promise<void> {
    for (const [position, target] of waiting) {
      const run = await runner.survey(target);
      if (countsOf(run.result).failed > 0) failed.push(run.result);
      else stored?.open(target, run);
      files[position] = new TestFile(target, run);
      progress.surveyed(++done, targets.length);
    }
  }
  await Promise.all(Array.from({ length: jobs }, lane));
  if (failed.length === 0) return files;
  throw new MutationError(
    'MUTATE_SUITE_FAILED',
    'The tests fail with no mutant switched on, so they can say nothing about one. They run as with --ci.',
    failed,
  );
}

/** Runs the suite with no mutant, to learn which tests reach which code. It has to pass. */
export async function survey(targets: Target[], surveying: Surveying): Promise<TestFile[]> {
  const files = await runAll(targets, surveying);
  if (files.every((file) => file.all.length === 0))
    throw new MutationError('NO_TESTS', 'No test ran, so no mutant can be judged.');
  if (files.every(({ kept }) => kept.length === 0)) return files;
  // Only the first file in each process has been seen to load such a module.
  surveying.runner.keepsMutants = true;
  return runAll(targets, surveying);
}
