import { isAbsolute } from 'node:path';
import { isVariable, VOLATILE } from '../cache/fingerprints.js';
import type { Target } from '../modules/kinds.js';
import { nodeRequire } from '../modules/native.js';
import type { Resolution, Resolutions } from '../modules/resolutions.js';
import type { Unit } from '../modules/unit.js';
import { isInstalled } from '../resolve/folders.js';

/** What a test file's modules were made from, as absolute paths. */
export interface Inputs {
  /** The project's files that were loaded, or that failed to load. */
  modules: string[];
  /** Installed files. */
  dependencies: string[];
  /** Paths where a new file would change what an import finds. */
  missing: string[];
  /** Each package.json and tsconfig that decided something. */
  configs: string[];
  /** Files, folders and missing paths that plugins and the compiler depend on. */
  files: string[];
  /** Names of the environment variables that plugins depend on. */
  variables: string[];
  /** A plugin depends on something that can't be followed. */
  isVolatile: boolean;
}

/** Notes what is asked for and loaded. It only keeps references, since few runs ever ask for the paths. */
export class InputLog {
  readonly resolutions = new Set<Resolution>();
  readonly targets = new Set<Target>();
  readonly units = new Set<Unit>();
  readonly paths = new Set<string>();
  readonly missing = new Set<string>();

  get usesShared(): boolean {
    return [...this.targets].some(({ kind }) => kind === 'shared');
  }
}

export function listInputs(logs: InputLog[], resolutions: Resolutions): Inputs {
  const loaded = new Set<string>();
  const missing = new Set<string>();
  const configs = new Set<string>();
  const files = new Set<string>();
  let usesNative = false;
  for (const log of logs) {
    for (const { file, kind } of log.targets) {
      if (kind !== 'own' && isAbsolute(file)) loaded.add(file);
      usesNative ||= kind === 'native' || kind === 'shared';
    }
    for (const resolution of log.resolutions) {
      const trace = resolutions.trace(resolution);
      for (const path of trace.missing) missing.add(path);
      for (const path of trace.read) configs.add(path);
      for (const path of resolution.paths) files.add(path);
    }
    for (const { dependsOn } of log.units) for (const [path] of dependsOn) files.add(path);
    for (const path of log.paths) files.add(path);
    for (const path of log.missing) missing.add(path);
  }
  for (const file of loaded) for (const path of resolutions.configsOf(file)) configs.add(path);
  // Node doesn't say which of its modules a package led to. Among its addons are our own compilers.
  if (usesNative)
    for (const file in nodeRequire.cache) if (isInstalled(file) && !file.endsWith('.node')) loaded.add(file);
  return {
    modules: [...loaded].filter((file) => !isInstalled(file)),
    dependencies: [...loaded].filter(isInstalled),
    missing: [...missing],
    configs: [...configs],
    files: [...files].filter((path) => path !== VOLATILE && !isVariable(path)),
    variables: [...files].filter(isVariable).map((path) => path.slice(1)),
    isVolatile: files.has(VOLATILE),
  };
}
