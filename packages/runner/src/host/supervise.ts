import type { Problem, Summary } from '@tapstack/contracts';
import { debuggerWasAskedFor } from '../platform/limit.js';
import { loadPart } from '../platform/on-demand.js';
import { now } from '../platform/originals.js';
import { problem } from '../problems/errors.js';
import { thrownProblem } from '../problems/thrown.js';
import type { Settings } from '../protocol/messages.js';
import { CLOCK_LAG_MS } from './cache/fingerprints.js';
import type { Coverage } from './coverage/report.js';
import { Execution, type RunContext } from './execution.js';
import { InputGraph } from './graph/input-graph.js';
import { type AroundSetUp, Lifecycle } from './lifecycle.js';
import { checkRunOptions } from './options/check.js';
import type { RunOptions } from './options/types.js';
import { Pool } from './pool/pool.js';
import type { Project } from './projects/project.js';
import { type Mode, profileFolderOf, type RunFacts, settingsOf } from './projects/settings.js';
import { type Found, Suite } from './projects/suite.js';
import { Broadcast } from './results/broadcast.js';
import { Explanations } from './results/explanations.js';
import { type Plan, planRun } from './select/plan.js';

/** What the command and watch mode add to a run. A watch owns the pool, the graph and the lifecycle. */
export interface Extras {
  mode?: Mode;
  pool?: Pool;
  nodeArgs?: readonly string[];
  suite?: Suite;
  /** The files to choose from, if the suite has been searched already. */
  found?: Found;
  graph?: InputGraph;
  lifecycle?: Lifecycle;
  aroundSetUp?: AroundSetUp | undefined;
  /** A failure that a file no longer shows is gone, even if a filter is on. */
  coversFailures?: boolean;
  /** Why each file is among `found`, by its key. */
  reasons?: ReadonlyMap<string, string>;
}

/** Loads the reporting of coverage, which takes longer than a small run. */
export const coveragePart = (): typeof import('./coverage/report.js') => loadPart('report-coverage');

function interruption(reason: unknown): Problem {
  if (typeof reason === 'string') return problem('INTERRUPTED', `The run was interrupted by ${reason}`);
  const plain = reason instanceof Error && reason.name === 'AbortError';
  return plain
    ? problem('INTERRUPTED', 'The run was interrupted')
    : thrownProblem('INTERRUPTED', 'The run was interrupted by', reason);
}

/** Sets how the pool's workers start, with the variables as they are now. */
export function preparePool(pool: Pool, root: string, nodeArgs: readonly string[]): void {
  const inspected = nodeArgs.some((flag) => flag.startsWith('--inspect'));
  // Under a debugger of this process, each worker is given a port of its own to be attached to.
  pool.prepare(root, !inspected && debuggerWasAskedFor() ? [...nodeArgs, '--inspect=0'] : nodeArgs);
}

function announce({ files, shard }: Plan, { broadcast, root }: RunContext): void {
  const projects = files.map(({ project }) => project.name ?? '');
  broadcast.send({
    type: 'run:start',
    root,
    files: files.map(({ file }) => file),
    ...(projects.some(Boolean) && { projects }),
    startedAt: new Date().toISOString(),
    ...(shard && { shard }),
  });
}

/** Runs the files once their projects are set up. Gives what went wrong in the set-up. */
async function execute(
  plan: Plan,
  execution: Execution,
  lifecycle: Lifecycle,
  context: RunContext,
): Promise<Problem[]> {
  const { options, pool, root, nodeArgs, mode, graph } = context;
  const { signal } = options;
  const problems =
    mode === 'list' ? [] : await lifecycle.start(new Set(plan.files.map(({ project }) => project)));
  if (problems.length > 0 || signal?.aborted) return problems;
  // So that what the set-up has written doesn't look as if it had changed under the tests.
  if (options.cache && lifecycle.hasStarted)
    await new Promise((resolve) => setTimeout(resolve, CLOCK_LAG_MS + 2));
  preparePool(pool, root, nodeArgs);
  const interrupt = (): void => pool.interrupt();
  signal?.addEventListener('abort', interrupt);
  try {
    await execution.run(plan.files, lifecycle.hasStarted);
  } finally {
    signal?.removeEventListener('abort', interrupt);
    pool.killBusy();
    if (mode !== 'watch' || signal?.aborted) pool.dropIdle();
    graph.save();
    await pool.settled();
  }
  return [];
}

/** A shard passes its figures on to `merge`, and leaves the thresholds to it. */
function reportCoverage(coverage: Coverage, isShard: boolean, broadcast: Broadcast): Problem[] {
  try {
    const { text, problems, forMerge } = coverage.finish(isShard);
    if (text) broadcast.send({ type: 'run:note', text });
    if (forMerge) broadcast.send({ type: 'run:coverage', coverage: forMerge });
    return problems;
  } catch (thrown) {
    return [thrownProblem('COVERAGE_FAILED', 'Coverage could not be reported:', thrown)];
  }
}

function nothingMatched({ files }: Plan): Problem {
  const where = files.length === 1 ? files[0]?.file : `the ${files.length} files`;
  return problem('NO_TESTS', `No test in ${where} matches the filter.`);
}

/** One run from end to end: finds and chooses the files, runs them, and tells the reporters. */
export async function supervise(options: RunOptions, extras: Extras = {}): Promise<Summary> {
  checkRunOptions(options);
  const started = now();
  const { mode = 'run', pool = new Pool(), nodeArgs = [], suite = new Suite(options) } = extras;
  const { root, cacheDir } = suite;
  const {
    graph = new InputGraph(cacheDir, root),
    lifecycle = new Lifecycle(options, root, extras.aroundSetUp),
  } = extras;
  const { signal } = options;
  const seed = options.seed ?? (options.shuffle ? Math.floor(Math.random() * 1e6) : undefined);
  const facts: RunFacts = { root, cacheDir, mode, seed };
  const settings = new Map<Project, Settings>();
  let coverage: Coverage | undefined;
  const context: RunContext = {
    ...facts,
    options,
    pool,
    nodeArgs,
    graph,
    broadcast: new Broadcast(options.reporters ?? []),
    explanations: new Explanations(),
    coversFailures: extras.coversFailures ?? false,
    addCoverage: (counts) => coverage?.add(counts),
    settingsOf(project) {
      if (!settings.has(project))
        settings.set(project, settingsOf(project, options, facts, lifecycle.resultFor(project)));
      return settings.get(project) as Settings;
    },
  };
  const { broadcast, explanations } = context;
  const execution = new Execution(context);
  const problems: Problem[] = [];
  const found = extras.found ?? (await suite.find());
  let plan: Plan;
  try {
    preparePool(pool, root, nodeArgs);
    const settingsForTrace = (project: Project): Settings => settingsOf(project, options, facts);
    plan = await planRun(found, options, graph, {
      root,
      pool,
      signal,
      configSources: () => suite.configSources(),
      settingsOf: settingsForTrace,
    });
    for (const file of plan.files) file.reason = extras.reasons?.get(file.key) ?? file.reason;
    if (options.coverage && mode !== 'list' && (plan.files.length > 0 || plan.shard)) {
      const how = typeof options.coverage === 'object' ? options.coverage : {};
      coverage = coveragePart().createCoverage(
        how,
        root,
        found.targets.map(({ path }) => path),
      );
    }
    announce(plan, context);
    problems.push(...plan.problems);
    if (plan.files.length > 0) problems.push(...(await execute(plan, execution, lifecycle, context)));
  } finally {
    if (!extras.lifecycle) problems.push(...(await lifecycle.stop()));
    if (mode !== 'watch') await pool.close();
  }

  const { counts } = execution;
  problems.push(...execution.problems);
  if (signal?.aborted) problems.push(interruption(signal.reason));
  // A filter may well leave one shard with nothing.
  const mayBeEmpty = plan.shard || plan.nothingToDo || options.passWithNoTests;
  if (counts.passed + counts.failed + counts.skipped + problems.length === 0 && !mayBeEmpty)
    problems.push(nothingMatched(plan));
  if (coverage && !signal?.aborted)
    problems.push(...reportCoverage(coverage, plan.shard !== undefined, broadcast));
  const hasRun = plan.files.length > 0 && mode !== 'list';
  const explained = plan.shard || options.failed ? plan.files : found.targets;
  const notes = [
    found.messages.join('\n'),
    options.why && explained.length > 0 && explanations.text(explained, 'not run'),
    plan.nothingToDo,
    hasRun && options.profile && `CPU profiles are in ${profileFolderOf(options, root)}`,
    hasRun && seed !== undefined && `The order was shuffled. To repeat it: --seed ${seed}`,
  ];
  for (const text of notes) if (text) broadcast.send({ type: 'run:note', text });
  const failed = counts.failed + problems.length;
  return broadcast.end({ ok: failed === 0, ...counts, failed, ms: Math.round(now() - started), problems });
}
