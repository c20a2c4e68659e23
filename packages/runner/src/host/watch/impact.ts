import { isInside } from '@tapstack/inlined/is-inside';
import { repositoryRoot } from '@tapstack/inlined/repository-root';
import { Fingerprints } from '../cache/fingerprints.js';
import { Folders, kindOf } from '../discover/folders.js';
import { isSource, type Tree, walk } from '../discover/walk.js';
import type { InputGraph } from '../graph/input-graph.js';
import { decidesForAll, lockFilesOf } from '../graph/project-files.js';
import type { Found, Suite } from '../projects/suite.js';

const { statSync } = process.getBuiltinModule('node:fs');
const { dirname, sep } = process.getBuiltinModule('node:path');

const LARGE_FILE = 2 ** 20;

export interface Impact {
  /** The test files that the changes reach, by key, each with the path that does. */
  affected: Map<string, string>;
  /** The changed paths that matter. */
  causes: string[];
  /** Files or folders came or went. */
  hasSearched: boolean;
  /** Some test file is gone. */
  hasLostFiles: boolean;
  /** What workers keep loaded may be out of date. */
  isWorkerStale: boolean;
}

function contentOf(path: string): string {
  const stats = kindOf(path) === 'file' ? statSync(path, { throwIfNoEntry: false }) : undefined;
  return stats && stats.size > LARGE_FILE ? `${stats.size} ${stats.mtimeMs}` : new Fingerprints().read(path);
}

/** Keeps track of a watched project's files, and works out which tests a change reaches. */
export class ImpactFinder {
  found: Found = { targets: [], errors: [], foreign: [], messages: [] };
  #tree: Tree = { files: [], folders: [] };
  #sources = new Set<string>();
  /** The content of each path that changed during a round. */
  readonly #written = new Map<string, string>();
  /** For each input, its listing if it is a folder. */
  readonly #listings = new Map<string, string | undefined>();
  /** Each folder above an input, whether or not it exists. */
  readonly #inputFolders = new Set<string>();
  readonly #repository: string;

  constructor(
    private readonly suite: Suite,
    private readonly graph: InputGraph,
  ) {
    this.#repository = repositoryRoot(suite.root);
  }

  /** The folders to watch. Call it after each round, whose files may have new inputs. */
  folders(): Set<string> {
    for (const path of this.graph.inputs()) if (!this.#listings.has(path)) this.#addInput(path);
    const { root } = this.suite;
    const others = [
      ...this.found.targets.map(({ path }) => path),
      ...this.suite.configSources(),
      ...lockFilesOf(root),
    ];
    return new Set([...this.#tree.folders, ...this.#inputFolders, ...others.map((path) => dirname(path))]);
  }

  /** Whether a source file that was there before has been edited, and this test file may load it. */
  isOutdated(key: string, changed: ReadonlySet<string>): boolean {
    return [...changed].some(
      (path) => this.#sources.has(path) && (!this.graph.hasInputs(key) || this.graph.usersOf(path).has(key)),
    );
  }

  /** A test that writes the same thing each time it runs would otherwise be rerun for ever. */
  dropRepeats(changed: Set<string>, duringRound: ReadonlySet<string>): void {
    for (const path of changed) {
      const content = duringRound.has(path) ? contentOf(path) : undefined;
      if (content !== undefined && this.#written.get(path) === content) changed.delete(path);
      if (content === undefined) this.#written.delete(path);
      else this.#written.set(path, content);
    }
  }

  /** With no changes, it searches for the test files afresh. */
  async impactOf(changed: ReadonlySet<string>): Promise<Impact> {
    const { graph, suite } = this;
    const before = new Map(this.found.targets.map(({ key, project }) => [key, project]));
    const tree = this.#tree;
    const created = await this.#searchAgain(changed);
    const { targets } = this.found;
    const affected = new Map<string, string>();
    const reach = (keys: Iterable<string>, path: string): void => {
      for (const key of keys) if (!affected.has(key)) affected.set(key, path);
    };
    const keys = targets.map(({ key }) => key);
    for (const { key, path, project } of targets) if (before.get(key) !== project) affected.set(key, path);
    const untraced = keys.filter((key) => !graph.hasInputs(key));
    const paths = [...new Set([...changed, ...created])];
    for (const path of paths) {
      if (decidesForAll(suite.root, path)) reach(keys, path);
      reach(this.#usersOf(path), path);
      // Of a file that crashed, or stopped at an error, not all inputs are known.
      if (isSource(path)) reach(untraced, path);
    }
    for (const path of created)
      reach(
        keys.filter((key) => graph.failed(key) === true),
        path,
      );
    const present = new Set(keys);
    for (const key of affected.keys()) if (!present.has(key)) affected.delete(key);
    const causes = [...new Set(affected.values())];
    const hasShared = targets.some(
      ({ project }) => project.options.shared?.length || project.settings.shared?.length,
    );
    const isKept = (path: string): boolean =>
      decidesForAll(suite.root, path) || path.includes(`${sep}node_modules${sep}`);
    return {
      affected,
      causes,
      hasSearched: this.#tree !== tree,
      hasLostFiles: [...before.keys()].some((key) => !present.has(key)),
      isWorkerStale: affected.size > 0 && (hasShared || paths.some(isKept)),
    };
  }

  /** Gives the source files that are new. A plain save needs no search, unless it may move a file to another dialect. */
  async #searchAgain(changed: ReadonlySet<string>): Promise<string[]> {
    const { suite } = this;
    const known = this.#sources;
    const folders = new Set([...this.#tree.folders, ...this.found.targets.map(({ path }) => dirname(path))]);
    const moves = (path: string): boolean =>
      known.has(path)
        ? kindOf(path) !== 'file'
        : folders.has(path) || (folders.has(dirname(path)) && kindOf(path) !== undefined);
    const hasNewDialect = suite.forget(changed);
    if (changed.size > 0 && !hasNewDialect && ![...changed].some(moves)) return [];
    const listings = new Folders();
    this.#tree = walk(suite.root, suite.root, listings);
    this.found = await suite.find(listings);
    this.#sources = new Set([...this.#tree.files, ...this.found.targets.map(({ path }) => path)]);
    return this.#tree.files.filter((path) => !known.has(path));
  }

  *#usersOf(path: string): Iterable<string> {
    const { graph } = this;
    const isFolder = this.#listings.get(path) !== undefined && kindOf(path) === 'folder';
    if (!isFolder || this.#hasNewListing(path)) yield* graph.usersOf(path);
    if (this.#hasNewListing(dirname(path))) yield* graph.usersOf(dirname(path));
    // A folder that comes or goes gives no event for what is in it.
    if (!this.#inputFolders.has(path)) return;
    for (const input of graph.inputs())
      if (input !== path && isInside(path, input)) yield* graph.usersOf(input);
  }

  #hasNewListing(folder: string): boolean {
    const before = this.#listings.get(folder);
    if (before === undefined) return false;
    this.#listings.set(folder, new Fingerprints().read(folder));
    return this.#listings.get(folder) !== before;
  }

  #addInput(path: string): void {
    const isFolder = kindOf(path) === 'folder';
    this.#listings.set(path, isFolder ? new Fingerprints().read(path) : undefined);
    const repository = this.#repository;
    // Not the folders above the repository, such as /tmp, where a search for a config passed in vain.
    for (
      let folder = isFolder ? path : dirname(path);
      !this.#inputFolders.has(folder);
      folder = dirname(folder)
    ) {
      if (folder !== repository && isInside(folder, repository)) break;
      this.#inputFolders.add(folder);
    }
  }
}
