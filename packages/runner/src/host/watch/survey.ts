import { digest } from '../../platform/digest.js';
import { RunnerError } from '../../problems/errors.js';
import { findFiles, type Target } from '../discover/find-files.js';
import { isSource, type Tree, walk } from '../discover/walk.js';
import type { RunOptions } from '../options/types.js';
import { affectsAll, Reach } from './reach.js';

const { existsSync, readFileSync, statSync } = process.getBuiltinModule('node:fs');

export interface Findings {
  /** The test files that the changes reach. */
  affected: Target[];
  /** The changes that can matter. */
  causes: string[];
  /** Test files that are gone. */
  gone: string[];
  everything: boolean;
}

function contentOf(path: string): string {
  try {
    const { size, mtimeMs } = statSync(path);
    return size > 2 ** 20 ? `${size} ${mtimeMs}` : digest(readFileSync(path, 'latin1'));
  } catch {
    return 'no file';
  }
}

/** What a watch knows of the project: its files, its tests, and what each test file loads. */
export class Survey {
  readonly reach = new Reach();
  #tree: Tree = { files: [], folders: [] };
  #known = new Set<string>();
  readonly #written = new Map<string, string>();
  targets: Target[] = [];

  constructor(
    private readonly root: string,
    private readonly options: RunOptions,
  ) {}

  folders(): Set<string> {
    return new Set([...this.#tree.folders, ...this.reach.folders()]);
  }

  /** Has a source file that was there before been edited, and may this test file load it? */
  edited(file: string, changed: Set<string>): boolean {
    return this.reach.touches(file, new Set([...changed].filter((path) => this.#known.has(path))), [], []);
  }

  /** A test that writes the same thing each time it runs would otherwise be rerun for ever. */
  dropRepeats(changed: Set<string>, duringRound: Set<string>): void {
    for (const path of changed) {
      const text = duringRound.has(path) ? contentOf(path) : undefined;
      if (text !== undefined && this.#written.get(path) === text) changed.delete(path);
      if (text === undefined) this.#written.delete(path);
      else this.#written.set(path, text);
    }
  }

  lookAgain(changed: Set<string>): Findings {
    const known = this.#known;
    const folders = this.#tree.folders.filter((folder) => changed.has(folder));
    const before = new Set(this.targets.map((target) => target.file));
    const onlyEdits = changed.size > 0 && [...changed].every((path) => known.has(path) && existsSync(path));
    if (!onlyEdits) {
      this.#tree = walk(this.root, this.root);
      this.#known = new Set(this.#tree.files);
      this.targets = this.#findTargets();
    }
    const present = new Set(this.targets.map((target) => target.file));
    const gone = [...before].filter((file) => !present.has(file));
    for (const file of gone) this.reach.forget(file);
    const created = this.#tree.files.filter((path) => !known.has(path));
    const causes = [...new Set([...changed, ...created])].filter(
      (path) =>
        isSource(path) || path.endsWith('.json') || affectsAll(this.root, path) || folders.includes(path),
    );
    const everything = causes.some((path) => affectsAll(this.root, path));
    const affected = this.targets.filter(
      ({ file }) => everything || !before.has(file) || this.reach.touches(file, changed, created, folders),
    );
    return { affected, causes, gone, everything };
  }

  /** One pattern at a time, since a file that was named may have been deleted since. */
  #findTargets(): Target[] {
    const { files, exclude = [] } = this.options;
    return (files?.length ? files : ['.']).flatMap((pattern) => {
      try {
        return findFiles(this.root, [pattern], exclude);
      } catch (error) {
        if (error instanceof RunnerError) return [];
        throw error;
      }
    });
  }
}
