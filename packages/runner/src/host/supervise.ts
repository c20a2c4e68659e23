import type { Problem, Summary } from '@tapstack/contracts';
import { addCounts } from '@tapstack/inlined/failures';
import { debuggerWasAskedFor } from '../platform/limit.js';
import { loaderPackage, loadPart } from '../platform/on-demand.js';
import { now } from '../platform/originals.js';
import { problem, RunnerError } from '../problems/errors.js';
import { thrownProblem } from '../problems/thrown.js';
import type { Settings } from '../protocol/messages.js';
import { aroundRun } from './lifecycle.js';
import { checkRunOptions } from './options/check.js';
import type { RunOptions } from './options/types.js';
import { Pool } from './pool/pool.js';
import { type FileOrder, runFile, type Supervision } from './pool/run-file.js';
import { schedule } from './pool/schedule.js';
import { Broadcast } from './results/broadcast.js';
import { History } from './select/history.js';
import { type Plan, planRun, settingsOf } from './select/plan.js';

/** What the command and watch mode add to a run. */
export interface Extras {
  mode?: 'run' | 'list' | 'watch';
  /** A watch closes its pool itself. */
  pool?: Pool;
  nodeArgs?: readonly string[];
  onReached?(file: string, reached: string[]): void;
}

const MANY_FILES = 30;

const narrows = ({ selection }: FileOrder): boolean => Object.values(selection).some(Boolean);

function tryPlan(options: RunOptions, settings: Settings, history: History, problems: Problem[]): Plan {
  try {
    return planRun(options, settings, history);
  } catch (error) {
    if (!(error instanceof RunnerError) || error.code !== 'NO_TESTS') throw error;
    problems.push(problem('NO_TESTS', error.message));
    return { orders: [], shard: undefined };
  }
}

function startCoverage({ coverage }: RunOptions, { root, cacheDir }: Settings, orders: FileOrder[]) {
  const { createCoverage } = loadPart<typeof import('./coverage/report.js')>('report-coverage');
  const testFiles = orders.map((order) => order.path);
  return createCoverage({ ...(typeof coverage === 'object' ? coverage : {}), root, cacheDir, testFiles });
}

function interruption(reason: unknown): Problem {
  if (typeof reason === 'string') return problem('INTERRUPTED', `The run was interrupted by ${reason}`);
  const plain = reason instanceof Error && reason.name === 'AbortError';
  return plain
    ? problem('INTERRUPTED', 'The run was interrupted')
    : thrownProblem('INTERRUPTED', 'The run was interrupted by', reason);
}

export async function supervise(options: RunOptions, extras: Extras = {}): Promise<Summary> {
  checkRunOptions(options);
  const { mode = 'run', pool = new Pool(), nodeArgs = [] } = extras;
  const { signal } = options;
  const started = now();
  const settings = settingsOf(options, mode);
  const { root } = settings;
  const history = new History(settings.cacheDir, root);
  const problems: Problem[] = [];
  const { orders, shard } = tryPlan(options, settings, history, problems);
  const counts = { passed: 0, failed: 0, skipped: 0 };
  const broadcast = new Broadcast(options.reporters ?? []);
  const coverage =
    settings.coverage && orders.length > 0 ? startCoverage(options, settings, orders) : undefined;
  const supervision: Supervision = {
    pool,
    settings,
    signal,
    send: (event) => broadcast.send(event),
    onEnd(file, end) {
      if (end.collected.coverage !== undefined) coverage?.add(end.collected.coverage);
      if (end.collected.reached) extras.onReached?.(file, end.collected.reached as string[]);
    },
  };

  async function runOrder(order: FileOrder, linedUp: FileOrder[]): Promise<void> {
    broadcast.send({ type: 'file:start', file: order.file });
    const { result, ids } = await runFile(order, settings.bail ? [] : linedUp, supervision);
    const { lines } = order.selection;
    if (lines && ids?.length === 0) {
      problems.push(
        problem('NO_TESTS', `No test that the options allow is at ${order.file}:${lines.join(',')}.`),
      );
    }
    addCounts(counts, result);
    if (mode !== 'list' && !signal?.aborted) history.record(result, ids ?? [], !narrows(order));
    broadcast.send({ type: 'file:end', ...result });
    await broadcast.caughtUp();
  }

  async function runAll(): Promise<void> {
    // Only in the command's own process, not in that of whoever calls run().
    if (extras.pool && orders.length > MANY_FILES) loaderPackage().optimiseLater();
    const inspected = nodeArgs.some((flag) => flag.startsWith('--inspect'));
    // Under a debugger of this process, each child is given a port of its own to be attached to.
    pool.prepare(root, !inspected && debuggerWasAskedFor() ? [...nodeArgs, '--inspect=0'] : nodeArgs);
    const interrupt = (): void => pool.interrupt();
    signal?.addEventListener('abort', interrupt);
    try {
      await schedule({
        items: orders,
        jobs: inspected ? 1 : (options.jobs ?? process.getBuiltinModule('node:os').availableParallelism()),
        expectedMs: (order) => (order.ownProcess ? undefined : history.ms(order.file)),
        stopped: () => signal?.aborted === true || (settings.bail && counts.failed > 0),
        run: runOrder,
      });
    } finally {
      signal?.removeEventListener('abort', interrupt);
      pool.killBusy();
      if (mode !== 'watch' || signal?.aborted) pool.dropIdle();
      history.save();
      await pool.settled();
    }
  }

  const files = orders.map((order) => order.file);
  broadcast.send({
    type: 'run:start',
    root,
    files,
    startedAt: new Date().toISOString(),
    ...(shard && { shard }),
  });
  try {
    if (orders.length > 0) problems.push(...(await aroundRun(options, root, runAll)));
  } finally {
    if (mode !== 'watch') await pool.close();
  }

  if (signal?.aborted) problems.push(interruption(signal.reason));
  // A filter may well leave one shard with nothing.
  if (counts.passed + counts.failed + counts.skipped + problems.length === 0 && !shard) {
    problems.push(
      problem(
        'NO_TESTS',
        `No test in ${files.length === 1 ? files[0] : `the ${files.length} files`} matches the filter.`,
      ),
    );
  }
  if (coverage && !signal?.aborted) {
    try {
      const { text, problems: missed } = await coverage.finish();
      if (text) broadcast.send({ type: 'run:note', text });
      problems.push(...missed);
    } catch (thrown) {
      problems.push(thrownProblem('COVERAGE_FAILED', 'Coverage could not be reported:', thrown));
    }
  }
  if (settings.profileFolder && orders.length > 0) {
    broadcast.send({ type: 'run:note', text: `CPU profiles are in ${settings.profileFolder}` });
  }
  const failed = counts.failed + problems.length;
  return broadcast.end({ ok: failed === 0, ...counts, failed, ms: Math.round(now() - started), problems });
}
