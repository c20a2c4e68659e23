import { basename, dirname, isAbsolute, resolve } from 'node:path';
import { type Folders, isInstalled } from './folders.js';
import type { Lookups } from './lookups.js';
import type { Rules } from './rules.js';
import { pathsIn, searchArea, splitPackage } from './search-area.js';
import { inOtherRoots, lastResortsBeside, sourcesBeside, sourcesOfOutput } from './sources.js';
import type { Tsconfig } from './tsconfig.js';
import type { Tsconfigs } from './tsconfigs.js';

/** What a search needs to know about the file that asks. */
export interface Importer {
  folder: string;
  config: Tsconfig | undefined;
  /** TypeScript means `a.ts` by `./a.js`, also when a stale `a.js` lies beside it. */
  prefersSource: boolean;
  /** For paths in the project. */
  sourceRules: Rules;
  /** For packages. */
  rules: Rules;
}

/** What a search came across, for those who ask. */
export interface Notes {
  tried: string[];
  read: string[];
  advice?: string;
}

export const DECLARATIONS = /\.d\.[cm]?ts$/;
const RELATIVE = /^\.\.?(?:[\\/]|$)/;
const NAMES_A_FOLDER = /(?:^|[\\/])\.{0,2}$/;

export function isPath(specifier: string): boolean {
  return RELATIVE.test(specifier) || isAbsolute(specifier);
}

function first<Item>(items: Item[], find: (item: Item) => string | undefined): string | undefined {
  for (const item of items) {
    const found = find(item);
    if (found !== undefined) return found;
  }
  return undefined;
}

function unescaped(path: string): string[] {
  try {
    return path.includes('%') ? [decodeURIComponent(path)] : [];
  } catch {
    return [];
  }
}

/** One search for a module: what TypeScript adds to Node's look-ups. */
export class Search {
  readonly #disk: { folders: Folders; lookups: Lookups; tsconfigs: Tsconfigs };
  readonly #importer: Importer;
  readonly #notes: Notes | undefined;

  constructor(
    disk: { folders: Folders; lookups: Lookups; tsconfigs: Tsconfigs },
    importer: Importer,
    notes?: Notes,
  ) {
    this.#disk = disk;
    this.#importer = importer;
    this.#notes = notes;
  }

  find(specifier: string): string | undefined {
    if (!isPath(specifier)) return this.aliased(specifier) ?? this.#bare(specifier);
    const { folder, config } = this.#importer;
    const path = resolve(folder, specifier);
    const find = (place: string): string | undefined =>
      NAMES_A_FOLDER.test(specifier) ? this.#lookUp(place, './', this.#rulesAt(place)) : this.#path(place);
    return find(path) ?? first([...unescaped(path), ...(config ? inOtherRoots(path, config) : [])], find);
  }

  /** The file that `paths` or `baseUrl` lead to. */
  aliased(specifier: string): string | undefined {
    const { config } = this.#importer;
    const aliases = config?.aliasesOf(specifier).map((alias) => resolve(alias)) ?? [];
    const found = first(aliases, (alias) => {
      const file = this.#path(alias);
      // A path to declarations only tells the type checker about a package.
      return file && DECLARATIONS.test(file) ? undefined : file;
    });
    if (this.#notes && aliases.some((alias) => !alias.replaceAll('\\', '/').endsWith(`/${specifier}`))) {
      this.#notes.advice ??= 'It matches "paths" in the tsconfig, but no file is there.';
    }
    return found;
  }

  #path(path: string): string | undefined {
    const rules = this.#rulesAt(path);
    const sourceFirst = this.#prefersSourceAt(path);
    // Most imports name a file outright or lack only the usual extension, which takes no resolver to see.
    const obvious = [...(sourceFirst ? sourcesBeside(path) : []), path, path + (rules.extensions[0] ?? '')];
    return (
      this.#firstFile(obvious) ??
      (sourceFirst ? undefined : this.#firstFile(sourcesBeside(path))) ??
      this.#lookUp(dirname(path), `./${basename(path)}`, rules) ??
      this.#firstFile(lastResortsBeside(path))
    );
  }

  #bare(specifier: string): string | undefined {
    const { folders } = this.#disk;
    const { folder, rules, config } = this.#importer;
    const found = this.#lookUp(folder, specifier, rules);
    if (found !== undefined && (isInstalled(found) || !isAbsolute(found))) return found;

    const area = found ? undefined : searchArea(folder, specifier, rules, folders);
    const wanted = found ? [found] : [...(area?.targets ?? []), ...(area?.stems ?? [])];
    const ownPackage = specifier[0] === '#' || folders.scope(folder)?.name === splitPackage(specifier).name;
    // Another package's build is taken while it is there, since not every importer may know of its sources.
    const built = config && (ownPackage || !found) ? this.#sourceOfOutput(wanted, config, !found) : undefined;
    if (built !== undefined) return built;
    if (found && !this.#importer.prefersSource) return found;
    return this.#firstFile(wanted.flatMap(sourcesBeside)) ?? found ?? this.#completed(area?.targets ?? []);
  }

  /** Node takes a target of `exports` or `imports` as it is written, but bundlers add an extension. */
  #completed(targets: string[]): string | undefined {
    return first(targets, (target) => (isInstalled(target) ? undefined : this.#path(target)));
  }

  #sourceOfOutput(paths: string[], config: Tsconfig, isMissing: boolean): string | undefined {
    const { folders, tsconfigs } = this.#disk;
    const ofPackage = tsconfigs.nearest(folders.scope(this.#importer.folder)?.folder ?? config.folder);
    const projects = [config, ofPackage ?? config]
      .flatMap((start) => tsconfigs.projectsOf(start))
      .filter(({ options }) => isMissing || !(options.noEmit || options.emitDeclarationOnly));
    this.#notes?.read.push(...projects.flatMap((project) => project.read));
    const real = paths.map((path) => this.#throughLinks(path));
    return this.#firstFile(
      real.flatMap((path) => projects.flatMap((project) => sourcesOfOutput(path, project))),
    );
  }

  /** The real path of something that may not exist. */
  #throughLinks(path: string): string {
    const parent = dirname(path);
    if (parent === path) return path;
    return resolve(this.#disk.folders.folder(parent) ?? this.#throughLinks(parent), basename(path));
  }

  #prefersSourceAt(path: string): boolean {
    return this.#importer.prefersSource && !isInstalled(path);
  }

  #rulesAt(path: string): Rules {
    return this.#prefersSourceAt(path) ? this.#importer.sourceRules : this.#importer.rules;
  }

  #firstFile(paths: string[]): string | undefined {
    return first(paths, (path) => {
      this.#notes?.tried.push(path);
      return this.#disk.folders.file(path);
    });
  }

  #lookUp(folder: string, request: string, rules: Rules): string | undefined {
    if (this.#notes) {
      const area = searchArea(folder, request, rules, this.#disk.folders);
      this.#notes.tried.push(...pathsIn(area, rules));
      this.#notes.read.push(...area.manifests);
      this.#notes.advice ??= area.advice;
    }
    return this.#disk.lookups.find(folder, request, rules);
  }
}
