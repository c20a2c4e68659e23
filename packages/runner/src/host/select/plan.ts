// From the files that were found to those that this run takes, and the tests in each.
import type { Problem, Shard } from '@tapstack/contracts';
import { problem } from '../../problems/errors.js';
import type { Selection } from '../../protocol/messages.js';
import type { InputGraph } from '../graph/input-graph.js';
import { readShard } from '../options/check.js';
import type { RunOptions } from '../options/types.js';
import type { Target } from '../projects/project.js';
import type { Found } from '../projects/suite.js';
import { changedFiles } from './git.js';
import { reachedBy, type Tracing } from './reached.js';
import { readTimes, takeShard } from './shard.js';

const { existsSync, realpathSync } = process.getBuiltinModule('node:fs');
const { resolve } = process.getBuiltinModule('node:path');

export interface PlannedFile extends Target {
  selection: Selection;
  /** Why a filter took it. */
  reason?: string | undefined;
}

export interface Plan {
  files: PlannedFile[];
  shard?: Shard | undefined;
  problems: Problem[];
  /** Says why nothing runs, where that is a pass. */
  nothingToDo?: string | undefined;
}

/** Whether only some of a file's tests run. */
export const narrows = (selection: Selection): boolean => Object.values(selection).some(Boolean);

export function selectionOf({ grep, tags, unit, integration }: RunOptions): Selection {
  const pattern = typeof grep === 'string' ? new RegExp(grep) : grep;
  return {
    grep: pattern && { source: pattern.source, flags: pattern.flags },
    tags: tags?.length ? [...tags] : undefined,
    kind: Boolean(unit) === Boolean(integration) ? undefined : unit ? 'unit' : 'integration',
  };
}

function onlyFailed(files: PlannedFile[], graph: InputGraph): PlannedFile[] {
  return files.flatMap((file) => {
    const failed = graph.failed(file.key);
    if (failed === undefined) return [];
    const selection = { ...file.selection, ids: failed === true ? undefined : failed };
    return { ...file, selection, reason: 'it failed last time' };
  });
}

/** Undefined if the options don't choose by changes. */
function changesOf({ changed, related }: RunOptions, root: string): string[] | undefined {
  if (!changed && !related) return undefined;
  const named = (related ?? []).map((name) => resolve(root, name));
  return [
    ...named.map((path) => (existsSync(path) ? realpathSync.native(path) : path)),
    ...(changed ? changedFiles(root, changed === true ? undefined : changed) : []),
  ];
}

export async function planRun(
  found: Found,
  options: RunOptions,
  graph: InputGraph,
  tracing: Tracing,
): Promise<Plan> {
  const { root } = tracing;
  const [error] = found.errors;
  if (error && !options.passWithNoTests) return { files: [], problems: [problem('NO_TESTS', error.message)] };
  const selection = selectionOf(options);
  let files = found.targets.map(
    (target): PlannedFile => ({ ...target, selection: { ...selection, lines: target.lines } }),
  );
  let shard: Shard | undefined;
  let nothingToDo = files.length === 0 ? 'No test file was found.' : undefined;

  // First, since what the other filters take may differ from one machine to the next.
  const part = readShard(options.shard);
  if (part)
    ({ items: files, shard } = takeShard(
      files,
      part,
      options.times ? readTimes(resolve(root, options.times)) : undefined,
    ));
  if (options.failed) {
    files = onlyFailed(files, graph);
    if (files.length === 0)
      return { files, problems: [problem('NO_TESTS', 'None of these tests failed when it last ran.')] };
  }
  const changes = changesOf(options, root);
  if (changes) {
    const reasons = await reachedBy(changes, files, tracing);
    files = files.filter((file) => reasons.has(file)).map((file) => ({ ...file, reason: reasons.get(file) }));
    const what =
      changes.length === 0
        ? 'No file has changed'
        : `No test file can be affected by ${options.changed ? 'the changes' : 'these files'}`;
    if (files.length === 0) nothingToDo = `${what}, so there is nothing to run.`;
  }
  return { files, shard, problems: [], nothingToDo };
}
