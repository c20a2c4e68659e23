// Evaluating a Vitest or Jest config can take longer than the tests, so the result is stored with its inputs.

import { isInside } from '@tapstack/inlined/is-inside';
import { lazyRequire } from '@tapstack/inlined/lazy-require';
import { calledByProject } from '../../inputs/caller.js';
import { observeFileSystem } from '../../inputs/file-system.js';
import { CONNECTS, observeOutside } from '../../inputs/outside.js';
import { Recorder } from '../../inputs/recorder.js';
import { Recording } from '../../inputs/recording.js';
import { observeVariables } from '../../inputs/variables.js';
import { type DiskState, Fingerprints, hash, MISSING } from '../cache/fingerprints.js';
import { PortablePaths } from '../cache/portable.js';
import { loadJson, storeJson } from '../cache/stored-json.js';
import { type Environment, variableFingerprint } from '../cache/variables.js';
import { lockFilesOf } from '../graph/project-files.js';
import { loadOwnModule } from '../load-own-module.js';
import type { ConfigRequest, FrontEnd, FrontEndConfig, FrontEndHost } from './front-end.js';

const { syncBuiltinESMExports } = process.getBuiltinModule('node:module');
const { join, sep } = process.getBuiltinModule('node:path');

export interface StoredConfig {
  config: FrontEndConfig;
  /** A hash of the config's inputs, which is the same in another checkout. */
  digest: string;
  disk: DiskState;
  variables: [name: string, fingerprint: string][];
  /** What the config did to `process.env`; `null` for a variable that it removed. */
  assigned: Record<string, string | null>;
}

/** Loads a front end's entry. */
export const frontEndAt = (entry: string): FrontEnd =>
  lazyRequire<{ frontEnd: FrontEnd }>(__filename, entry).frontEnd;

export function hostFor(root: string): FrontEndHost {
  return {
    async importModule(path) {
      const { exports, reached } = await loadOwnModule(root, path);
      return { exports, files: reached() };
    },
  };
}

function assignments(before: Environment, after: Environment): StoredConfig['assigned'] {
  const names = Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
  return Object.fromEntries(names.map((name) => [name, after[name] ?? null]));
}

async function evaluate(entry: string, request: ConfigRequest): Promise<[StoredConfig, storable: boolean]> {
  const { root, configFile, cacheDir } = request;
  const frontEnd = frontEndAt(entry);
  const before = { ...process.env };
  const since = Date.now();
  const recording = new Recording(cacheDir);
  const recorder = new Recorder();
  observeFileSystem(recorder);
  // Vite and esbuild copy every variable, which would make the shell's nesting level an input.
  observeVariables(recorder, () => !calledByProject(root));
  /** What the config learnt from programs and servers. An answer that comes later is taken to be new each time. */
  const answers: string[] = [];
  observeOutside(recorder, (what) => {
    if (what !== CONNECTS && !calledByProject(root)) return;
    const at = answers.push(String(Math.random())) - 1;
    return (result) => {
      const output = (result as { output?: unknown } | undefined)?.output ?? result;
      if (typeof output === 'string' || Buffer.isBuffer(output) || Array.isArray(output))
        answers[at] = String(output);
    };
  });
  syncBuiltinESMExports();
  recorder.current = recording;
  let config: FrontEndConfig;
  try {
    config = await frontEnd.readConfig(request, hostFor(root));
  } finally {
    recorder.remove();
    syncBuiltinESMExports();
  }

  const { files, folders = [], variables = [] } = config.inputs;
  const declared = [configFile ?? [], files, folders, join(root, 'package.json'), lockFilesOf(root)].flat();
  for (const path of [...declared, entry]) recording.read(path);
  const recorded = recording.inputs();
  // A bundled copy of the config, written under a new name each time.
  const inputs = {
    ...recorded,
    missing: recorded.missing.filter((path) => !recorded.written.includes(path)),
  };
  const fingerprints = new Fingerprints();
  const disk: DiskState = {
    read: inputs.read.map((path) => [path, fingerprints.read(path)]),
    probed: [...inputs.probed, ...inputs.missing].map((path) => [path, fingerprints.probed(path)]),
  };
  const names = [...new Set([...inputs.variables, ...variables, ...(inputs.listsVariables ? ['*'] : [])])];
  const values = names.sort().map((name): [string, string] => [name, variableFingerprint(before, name)]);

  // Which installed files are read depends on what was loaded before, so the lock file stands for them.
  const paths = new PortablePaths(root);
  const isOwn = (path: string): boolean =>
    paths.movesWithRoot(path) && !(path + sep).includes(`${sep}node_modules${sep}`);
  const read = [...new Set([...declared, ...inputs.read.filter(isOwn)])];
  const probed = inputs.probed.filter((path) => isOwn(path) && isInside(paths.repository, path));
  const contents = [
    ...read.map((path) => [paths.nameOf(path), fingerprints.read(path)]),
    ...probed.map((path) => [paths.nameOf(path), fingerprints.probed(path)]),
  ].filter(([, fingerprint]) => fingerprint !== MISSING);
  const set = values.filter(([name]) => name.endsWith('*') || before[name] !== undefined);
  const digest = hash(JSON.stringify([contents.sort(), fingerprints.read(entry), set, answers]));

  const stored = { config, digest, disk, variables: values, assigned: assignments(before, process.env) };
  const isSure = typeof fingerprints.stateOf(inputs, since) !== 'string';
  return [stored, isSure && config.cacheable !== false && !inputs.listsVariables && answers.length === 0];
}

/** A front end's config: from the last run if all its inputs are as they were, and otherwise evaluated. */
export async function readConfig(entry: string, request: ConfigRequest): Promise<StoredConfig> {
  const path = join(request.cacheDir, 'configs', hash(JSON.stringify([entry, request, process.version])));
  const stored = loadJson<StoredConfig>(path);
  if (
    stored?.variables.every(
      ([name, fingerprint]) => variableFingerprint(process.env, name) === fingerprint,
    ) &&
    !new Fingerprints().firstChange(stored.disk)
  ) {
    for (const [name, value] of Object.entries(stored.assigned)) {
      if (value === null) delete process.env[name];
      else process.env[name] = value;
    }
    return stored;
  }
  const [evaluated, storable] = await evaluate(entry, request);
  if (storable) storeJson(path, evaluated);
  // As it would come from the disk, so that a warm run can't differ from a cold one.
  return JSON.parse(JSON.stringify(evaluated));
}
