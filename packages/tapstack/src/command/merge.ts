import type { Problem, Summary } from '@tapstack/contracts';
import { mergeReports } from '@tapstack/report';
import { Broadcast, coveragePart, expandGlob } from '@tapstack/runner/internal';
import type { Arguments } from './arguments.js';
import { prepare } from './invocation.js';
import { isMutationReport, mergeMutationReports, refuseThreshold } from './mutate.js';
import { statusOf } from './status.js';
import { UsageError } from './usage-error.js';

const { relative } = process.getBuiltinModule('node:path');

const FLAGS = [
  'reporter',
  'verbose',
  'silent',
  'tap-version',
  'slowest',
  'config',
  'coverage',
  'pass-with-no-tests',
  'threshold',
];

/** Windows' shells pass a glob on as it is. */
function reportsAt(patterns: string[]): string[] {
  if (patterns.length === 0) {
    throw new UsageError(
      'BAD_FLAG',
      'merge needs the json reports of the shards: tapstack merge reports/*.json',
    );
  }
  return patterns.flatMap((pattern) => {
    const paths = expandGlob(pattern, process.cwd());
    if (paths.length === 0) throw new UsageError('BAD_FLAG', `No report matches "${pattern}".`);
    return paths.map((path) => (path === pattern ? path : relative('.', path)));
  });
}

/** Adds up the shards' coverage, and judges it by the config's thresholds. */
async function reportCoverage(
  parts: unknown[],
  reports: number,
  args: Arguments,
  broadcast: Broadcast,
): Promise<Problem[]> {
  const { coverage, suite } = await prepare({ ...args, paths: [] });
  const doubts =
    parts.length < reports
      ? [`Only ${parts.length} of the ${reports} reports hold coverage. Run each shard with --coverage.`]
      : [];
  try {
    const { text, problems } = coveragePart().mergeCoverage(parts, doubts, suite.root, coverage);
    if (text) broadcast.send({ type: 'run:note', text });
    return problems;
  } catch (error) {
    return [
      {
        kind: 'error',
        code: 'COVERAGE_FAILED',
        message: `Coverage could not be reported: ${(error as Error).message}`,
      },
    ];
  }
}

function withProblems(summary: Summary, more: Problem[]): Summary {
  const { ok, failed, problems } = summary;
  return {
    ...summary,
    ok: ok && more.length === 0,
    failed: failed + more.length,
    problems: [...problems, ...more],
  };
}

/** `tapstack merge`. Resolves to the exit status. */
export async function merge(args: Arguments): Promise<number> {
  const unfit = [...args.given.keys()].find((name) => !FLAGS.includes(name));
  if (unfit) throw new UsageError('BAD_FLAG', `merge runs no tests, so it has no use for --${unfit}.`);
  const paths = reportsAt(args.paths.slice(1));
  if (paths.some(isMutationReport)) return mergeMutationReports(paths, args);
  refuseThreshold(args);
  const { reporting, options } = await prepare({ ...args, paths: [] }, false);
  const coverage: unknown[] = [];
  let broadcast: Broadcast | undefined;
  for await (const event of mergeReports(paths)) {
    // Only once the inputs have been read: a reporter may be about to replace one of them.
    broadcast ??= new Broadcast(await reporting.open());
    if (event.type === 'run:coverage') coverage.push(event.coverage);
    else if (event.type !== 'run:end') {
      broadcast.send(event);
      await broadcast.caughtUp();
    } else {
      const { type, ...summary } = event;
      const flagged = args.given.get('coverage');
      const problems =
        (flagged ?? coverage.length > 0) ? await reportCoverage(coverage, paths.length, args, broadcast) : [];
      // A shard may be left empty by a filter, but all of them together may not.
      if (summary.passed + summary.failed + summary.skipped === 0 && !options.passWithNoTests) {
        problems.push({ kind: 'error', code: 'NO_TESTS', message: 'None of the reports holds a test.' });
      }
      return statusOf(await broadcast.end(withProblems(summary, problems)));
    }
  }
  return 1;
}
