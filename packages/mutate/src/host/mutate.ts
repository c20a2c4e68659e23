import type { Problem } from '@tapstack/contracts';
import type { CoverageOptions, RunOptions } from '@tapstack/runner';
import { type Extras, type Found, Lifecycle, preparePool, type Suite } from '@tapstack/runner/internal';
import { CLOCK_LAG_MS, narrows, selectionOf } from '@tapstack/runner/jobs';
import type { Pool } from '@tapstack/runner/pool';
import { MutationError } from '../problems/errors.js';
import type { Progress } from '../report/progress.js';
import { inOrder, type Report } from '../report/schema.js';
import { FileRunner } from './file-runner.js';
import { Results } from './results.js';
import { chooseSubjects, type Subject } from './sources.js';
import { StoredOutcomes } from './stored-outcomes.js';
import { survey } from './survey.js';
import { Trials } from './trials.js';

const { availableParallelism } = process.getBuiltinModule('node:os');
const { join, resolve } = process.getBuiltinModule('node:path');

export interface MutationJob {
  /** Source files, folders and globs, relative to the working directory. */
  paths: string[];
  /** `changed` and `shard` choose mutants here, not test files. */
  options: RunOptions;
  coverage: CoverageOptions;
  suite: Suite;
  found: Found;
  pool: Pool;
  nodeArgs: readonly string[];
  /** Every test that reaches a mutant runs, also after one has killed it. */
  allTests: boolean;
  reuse: boolean;
  progress: Progress;
  aroundSetUp: Extras['aroundSetUp'];
}

function refuse(problems: Problem[]): void {
  if (problems.length > 0)
    throw new MutationError('MUTATE_SUITE_FAILED', problems.map(({ message }) => message).join('\n'));
}

async function judgeAll(
  subjects: Subject[],
  job: MutationJob,
  lifecycle: Lifecycle,
  facts: Report['config'],
) {
  const { options, suite, found, pool, nodeArgs, allTests, progress } = job;
  const { root, cacheDir } = suite;
  const recordsInputs = job.reuse && !narrows(selectionOf(options));
  // So that what the set-up has written doesn't look as if it had changed under the tests.
  if (lifecycle.hasStarted) await new Promise((go) => setTimeout(go, CLOCK_LAG_MS + 2));
  preparePool(pool, root, nodeArgs);
  const sources = [...new Set(subjects.map(({ source }) => source))];
  const runner = new FileRunner({
    root,
    cacheDir,
    options,
    pool,
    lifecycle,
    sources,
    allTests,
    recordsInputs,
  });
  const folder = join(options.cacheDir ? resolve(root, options.cacheDir) : cacheDir, 'mutants');
  const stored = recordsInputs ? new StoredOutcomes({ folder, root, nodeArgs, allTests }, runner) : undefined;
  const jobs = found.targets.some(({ project }) => project.serial)
    ? 1
    : (options.jobs ?? availableParallelism());

  const files = await survey(found.targets, { runner, stored, jobs, progress });
  // Those that recorded inputs can't run trials.
  if (recordsInputs) pool.dropIdle();
  const results = new Results(root, facts, files);
  const trials = new Trials(subjects, {
    files,
    runner,
    stored,
    allTests,
    onVerdict(judged) {
      const { status } = results.add(judged);
      if (!judged.ran && status !== 'NoCoverage' && status !== 'Ignored') facts.reused++;
      progress.judged(status, subjects.length);
    },
  });
  try {
    await trials.run(jobs);
  } finally {
    // Also after Ctrl-C, so that the next run goes on from here.
    stored?.save();
  }
  return inOrder(results.report);
}

/** Runs the suite once, and then the tests that reach each mutant. Rejects if the signal is aborted. */
export async function mutate(job: MutationJob): Promise<Report> {
  const { options, suite, found, pool, paths, coverage, allTests } = job;
  const { root } = suite;
  const { targets, errors } = found;
  if (errors[0]) throw new MutationError('NO_TESTS', errors[0].message);
  const { subjects, shard } = chooseSubjects({ root, paths, coverage, targets }, options);
  const facts = { allTests, shard, reused: 0, changed: Boolean(options.changed) };
  if (subjects.length === 0) return new Results(root, facts, []).report;

  const lifecycle = new Lifecycle(options, root, job.aroundSetUp);
  const interrupt = (): void => pool.interrupt();
  options.signal?.addEventListener('abort', interrupt);
  let report: Report;
  let problems: Problem[];
  try {
    refuse(await lifecycle.start(new Set(targets.map(({ project }) => project))));
    report = await judgeAll(subjects, job, lifecycle, facts);
  } finally {
    options.signal?.removeEventListener('abort', interrupt);
    pool.killBusy();
    await pool.close();
    problems = await lifecycle.stop();
  }
  refuse(problems);
  return report;
}
