import { isAbsolute } from 'node:path';
import { VOLATILE } from '../cache/fingerprints.js';
import type { Resolutions } from './resolutions.js';
import { staticImports } from './static-imports.js';
import type { Units } from './units.js';

/** What one file imports itself, found without running it. */
export interface FileImports {
  /** The files, installed ones included. */
  modules: string[];
  /** Other paths that decide what it loads: missing ones, configuration, and what plugins depend on. */
  others: string[];
  /** It computes a specifier, or doesn't compile, so it may import more. */
  unsure: boolean;
}

export async function importsOf(file: string, units: Units, resolutions: Resolutions): Promise<FileImports> {
  const importer = resolutions.kinds.target(file);
  const modules = new Set<string>();
  const others = new Set<string>();
  let unsure: boolean;
  try {
    const unit = await units.get(importer, true);
    const found = staticImports(unit);
    unsure = found.unsure;
    for (const path of [...unit.dependsOn.map(([path]) => path), ...resolutions.configsOf(file)])
      others.add(path);
    for (const { specifier, mode } of found.requests) {
      const resolution = await resolutions.get(specifier, importer, mode);
      const { target, paths } = resolution;
      const { missing, read } = resolutions.trace(resolution);
      if (target && target.kind !== 'own' && isAbsolute(target.file)) modules.add(target.file);
      // What a virtual module imports is known only to its plugin.
      else unsure ||= target?.kind === 'fresh';
      for (const path of [...missing, ...read, ...paths]) others.add(path);
    }
  } catch (error) {
    unsure = (error as { code?: string }).code !== 'LOAD_UNKNOWN_TYPE';
  }
  return {
    modules: [...modules],
    others: [...others].filter(isAbsolute),
    unsure: unsure || others.has(VOLATILE),
  };
}
