// From the user's options to what is run where.
import type { Shard } from '@tapstack/contracts';
import { isCi } from '../../platform/ci.js';
import { digest } from '../../platform/digest.js';
import { RunnerError } from '../../problems/errors.js';
import type { Selection, Settings } from '../../protocol/messages.js';
import { cacheFolder } from '../cache-folder.js';
import { findFiles, type Target } from '../discover/find-files.js';
import { globMatcher } from '../discover/globs.js';
import { readShard } from '../options/check.js';
import type { RunOptions } from '../options/types.js';
import type { FileOrder } from '../pool/run-file.js';
import type { History } from './history.js';

const { existsSync, realpathSync } = process.getBuiltinModule('node:fs');
const { resolve } = process.getBuiltinModule('node:path');

export function rootOf(options: RunOptions): string {
  try {
    return realpathSync.native(options.root ?? '.');
  } catch {
    throw new RunnerError('BAD_OPTION', `The root folder "${options.root}" does not exist.`);
  }
}

function resolvePreload(root: string, name: string): string {
  if (existsSync(resolve(root, name))) return realpathSync.native(resolve(root, name));
  try {
    return process.getBuiltinModule('node:module').createRequire(resolve(root, 'preload')).resolve(name);
  } catch {
    throw new RunnerError(
      'BAD_OPTION',
      `"preload" names "${name}", which is neither a file in ${root} nor a package there.`,
    );
  }
}

export function settingsOf(options: RunOptions, mode: 'run' | 'list' | 'watch'): Settings {
  const root = rootOf(options);
  const { profile } = options;
  return {
    root,
    cacheDir: cacheFolder(root),
    shared: [...(options.shared ?? [])],
    preload: (options.preload ?? []).map((name) => resolvePreload(root, name)),
    coverage: Boolean(options.coverage) && mode !== 'list',
    profileFolder: profile ? resolve(root, profile === true ? 'tapstack-profiles' : profile) : undefined,
    watch: mode === 'watch',
    list: mode === 'list',
    timeoutScale: options.timeoutScale ?? 1,
    leaks: options.leaks ?? 'fail',
    bail: options.bail ?? false,
    update: options.update ?? false,
    ci: isCi(),
  };
}

function selectionOf({ grep, tags, unit, integration }: RunOptions): Selection {
  const pattern = typeof grep === 'string' ? new RegExp(grep) : grep;
  return {
    grep: pattern && { source: pattern.source, flags: pattern.flags },
    tags: tags?.length ? [...tags] : undefined,
    kind: Boolean(unit) === Boolean(integration) ? undefined : unit ? 'unit' : 'integration',
  };
}

function onlyFailed(targets: Target[], history: History): Target[] {
  const left = targets.flatMap((target) => {
    const failed = history.failed(target.file);
    return failed === undefined ? [] : { ...target, ids: failed === true ? undefined : failed };
  });
  if (left.length === 0) throw new RunnerError('NO_TESTS', 'None of these tests failed when it last ran.');
  return left;
}

export interface Plan {
  orders: FileOrder[];
  shard: Shard | undefined;
}

export function planRun(options: RunOptions, { root, watch }: Settings, history: History): Plan {
  let targets = findFiles(root, options.files ?? [], options.exclude ?? []);
  const part = readShard(options.shard);
  // By position in the sorted list, not by past times, which differ from one machine to the next.
  const shard = part && { ...part, suite: digest(targets.map((target) => target.file).join('\n')) };
  if (shard) targets = targets.filter((_, index) => index % shard.total === shard.index - 1);
  if (options.failed) targets = onlyFailed(targets, history);
  const { isolate = 'modules' } = options;
  const ownProcess = typeof isolate === 'string' ? () => isolate === 'process' : globMatcher(isolate);
  const selection = selectionOf(options);
  const orders = targets.map(({ file, lines, ids }) => ({
    file,
    path: realpathSync.native(resolve(root, file)),
    selection: { ...selection, lines, ids },
    // The only file of a run needs no note of how its process was.
    ownProcess: ownProcess(file) || (targets.length === 1 && !watch),
  }));
  return { orders, shard };
}
