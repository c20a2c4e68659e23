// oxc-resolver gives an answer, but not where it looked. This works out the places that can have had a say.

import { isAbsolute, join, resolve } from 'node:path';
import {
  type PathConditions,
  type PathConditionsMap,
  resolveExports,
  resolveImports,
} from 'resolve-pkg-maps';
import { kindOf } from '../platform/disk.js';
import { type Folders, type Manifest, upFrom } from './folders.js';
import type { Rules } from './rules.js';
import { strings } from './tsconfig.js';

export interface SearchArea {
  /** Paths that may be completed by an extension, or taken as a folder. */
  stems: string[];
  /** Paths that a package's `exports` or `imports` name. */
  targets: string[];
  /** The `package.json` files that were read. */
  manifests: string[];
  /** Folders that would have been searched if they were there. */
  absent: string[];
  /** What to do if nothing was found. */
  advice?: string;
}

/** `@scope/name/sub` is the package `@scope/name` and the subpath `sub`. */
export function splitPackage(specifier: string): { name: string; subpath: string } {
  const name = specifier.split('/', specifier[0] === '@' ? 2 : 1).join('/');
  return { name, subpath: specifier.slice(name.length + 1) };
}

/** A map that lacks the entry, or is malformed, names no target. */
function targetsOf(follow: () => string[]): string[] {
  try {
    return follow();
  } catch {
    return [];
  }
}

class AreaFinder {
  readonly area: SearchArea = { stems: [], targets: [], manifests: [], absent: [] };
  readonly #folders: Folders;
  readonly #rules: Rules;

  constructor(folders: Folders, rules: Rules) {
    this.#folders = folders;
    this.#rules = rules;
  }

  path(path: string): void {
    const manifest = this.#noted(this.#folders.manifestIn(path));
    const mains = strings(this.#rules.mainFields.map((field) => manifest?.fields[field]));
    this.area.stems.push(path, ...mains.map((main) => resolve(path, main)));
  }

  imported(specifier: string, folder: string): void {
    const scope = this.#noted(this.#folders.scope(folder));
    const map = scope?.fields.imports as PathConditionsMap;
    for (const target of targetsOf(() => resolveImports(map, specifier, this.#rules.conditionNames))) {
      if (target[0] === '.') this.#target(scope as Manifest, target);
      else this.package(target, (scope as Manifest).folder);
    }
    this.area.advice ??= 'Add it to "imports" in package.json, or fix the name.';
  }

  package(specifier: string, folder: string): void {
    const { name, subpath } = splitPackage(specifier);
    const scope = this.#noted(this.#folders.scope(folder));
    if (scope?.name === name && this.#exported(scope, subpath)) return;
    for (const entry of this.#rules.modules) {
      for (const modules of isAbsolute(entry) ? [entry] : [...upFrom(folder)].map((at) => join(at, entry))) {
        const home = join(modules, name);
        if (!kindOf(modules)) {
          this.area.absent.push(modules);
          continue;
        }
        const manifest = this.#noted(this.#folders.manifestIn(home));
        if (manifest && this.#exported(manifest, subpath)) return;
        this.area.stems.push(home);
        this.path(join(home, subpath));
        if (kindOf(home)) {
          this.area.advice ??= `The package in ${home} has no such file. If it has a build step, run it.`;
        }
      }
    }
    this.area.advice ??= `Install the package "${name}", or fix the name.`;
  }

  /** Does the package have `exports`, which then settle the matter? */
  #exported(manifest: Manifest, subpath: string): boolean {
    const map = manifest.fields.exports as PathConditions | undefined;
    if (map == null) return false;
    for (const target of targetsOf(() => resolveExports(map, subpath, this.#rules.conditionNames))) {
      this.#target(manifest, target);
    }
    const entry = subpath ? `./${subpath}` : '.';
    this.area.advice ??= `${join(manifest.folder, 'package.json')} doesn't list "${entry}" under "exports".`;
    return true;
  }

  #target({ folder }: Manifest, target: string): void {
    this.area.targets.push(join(this.#folders.folder(folder) ?? folder, target));
    this.area.advice ??= `${join(folder, 'package.json')} points to ${target}, which doesn't exist. If the package has a build step, run it.`;
  }

  #noted(manifest: Manifest | undefined): Manifest | undefined {
    if (manifest) this.area.manifests.push(join(manifest.folder, 'package.json'));
    return manifest;
  }
}

/** `request` is `./name` for an entry of the folder, or else a `#name` or a package. */
export function searchArea(folder: string, request: string, rules: Rules, folders: Folders): SearchArea {
  const finder = new AreaFinder(folders, rules);
  if (request[0] === '.') finder.path(resolve(folder, request));
  else if (request[0] === '#') finder.imported(request, folder);
  else finder.package(request, folder);
  return finder.area;
}

/** Every path that a look-up may have asked about. */
export function pathsIn({ stems, targets, absent }: SearchArea, { extensions }: Rules): string[] {
  const completed = stems.flatMap((stem) => [
    stem,
    ...extensions.flatMap((extension) => [stem + extension, join(stem, `index${extension}`)]),
    join(stem, 'package.json'),
  ]);
  return [...completed, ...targets, ...absent];
}
