import type { FileResult } from '@tapstack/contracts';
import { addCounts } from '@tapstack/inlined/failures';
import { lazyRequire } from '@tapstack/inlined/lazy-require';
import type * as Mutation from '@tapstack/mutate/internal';
import { createReporter } from '@tapstack/report';
import { Broadcast } from '@tapstack/runner/internal';
import type { Pool } from '@tapstack/runner/pool';
import type { Arguments } from './arguments.js';
import { listenForInterruption } from './interruption.js';
import { offStandardOutput, prepare } from './invocation.js';
import { inheritedNodeArgs } from './node-args.js';
import { complain } from './print.js';
import { UsageError } from './usage-error.js';

const { closeSync, openSync, readSync } = process.getBuiltinModule('node:fs');

const FLAGS = `threshold reporter changed shard cache cache-dir bail jobs config project exclude grep tag unit
  integration isolate environment retry strict ci timeout timeout-scale leaks allow-leaks checks`.split(
  /\s+/,
);

const mutation = (): typeof Mutation => lazyRequire(__filename, '@tapstack/mutate/internal');

export function refuseThreshold({ given }: Arguments): void {
  if (given.has('threshold'))
    throw new UsageError(
      'BAD_FLAG',
      '--threshold is for the score of tapstack mutate. Coverage has its thresholds in the config.',
    );
}

function thresholdOf({ given }: Arguments): number | undefined {
  if (!given.has('threshold')) return undefined;
  const text = String(given.get('threshold'));
  const threshold = Number(/^(\d+(?:\.\d+)?)%?$/.exec(text)?.[1]);
  if (threshold <= 100) return threshold;
  throw new UsageError('BAD_FLAG', `--threshold must be a score from 0 to 100, not "${text}".`);
}

/** Only those of the command line: a config's reporters are for tests. */
const reportingFor = ({ options }: Arguments) =>
  mutation().openReporting((options.reporters ?? []) as string[]);

async function statusFor(shortfall: string | undefined): Promise<number> {
  if (shortfall) await complain(shortfall);
  return shortfall ? 1 : 0;
}

async function showFailures(failed: FileResult[], root: string): Promise<void> {
  const broadcast = new Broadcast([createReporter('pretty')]);
  const counts = { passed: 0, failed: 0, skipped: 0 };
  const files = failed.map(({ file }) => file);
  broadcast.send({ type: 'run:start', root, files, startedAt: new Date().toISOString() });
  for (const result of failed) {
    addCounts(counts, result);
    broadcast.send({ type: 'file:start', file: result.file, project: result.project });
    broadcast.send({ type: 'file:end', ...result });
  }
  const ms = Math.round(failed.reduce((sum, result) => sum + result.ms, 0));
  await broadcast.end({ ok: false, ...counts, ms, problems: [] });
}

/** `tapstack mutate`. Resolves to the exit status. */
export async function mutate(args: Arguments, pool: Pool): Promise<number> {
  const { given } = args;
  const unfit = [...given.keys()].find((name) => !FLAGS.includes(name));
  if (unfit) throw new UsageError('BAD_FLAG', `mutate has no use for --${unfit}.`);
  const threshold = thresholdOf(args);
  const reporting = reportingFor(args);
  const { options, coverage, suite, found } = await prepare({
    ...args,
    paths: [],
    options: { ...args.options, reporters: [] },
  });
  for (const message of found.messages) await complain(message);
  const interruption = listenForInterruption(() => pool.killBusy());
  const { signal } = interruption;
  const progress = reporting.start();
  try {
    const report = await mutation()
      .mutate({
        paths: args.paths.slice(1),
        options: { ...options, signal },
        coverage,
        suite,
        found,
        pool,
        nodeArgs: inheritedNodeArgs(),
        allTests: given.get('bail') === false,
        reuse: options.cache !== false,
        progress,
        aroundSetUp: offStandardOutput,
      })
      .finally(progress.end);
    return await statusFor(await reporting.finish(report, suite.root, threshold));
  } catch (error) {
    if (typeof signal.reason === 'string') {
      await complain(`The run was interrupted by ${signal.reason}, so there is no score.`);
      return interruption.status ?? 1;
    }
    if (!(error instanceof mutation().MutationError) || error.code !== 'MUTATE_SUITE_FAILED') throw error;
    if (error.failed.length > 0) await showFailures(error.failed, suite.root);
    return statusFor(error.message);
  }
}

/** Goes by how the file starts. One that can't be read is left for the merge to report. */
export function isMutationReport(path: string): boolean {
  const start = Buffer.alloc(200);
  try {
    const descriptor = openSync(path, 'r');
    try {
      readSync(descriptor, start);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return false;
  }
  // Without the zeros of UTF-16, in which PowerShell saves what is redirected.
  return start.toString('latin1').replaceAll('\0', '').includes('"schemaVersion"');
}

/** `tapstack merge` of the shards of `tapstack mutate`. Resolves to the exit status. */
export async function mergeMutationReports(paths: string[], args: Arguments): Promise<number> {
  const threshold = thresholdOf(args);
  const report = mutation().mergeReports(paths);
  const { suite } = await prepare({ ...args, paths: [], options: { ...args.options, reporters: [] } }, false);
  return statusFor(await reportingFor(args).finish(report, suite.root, threshold));
}
