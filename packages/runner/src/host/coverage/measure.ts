import { realpathSync } from 'node:fs';
import { digest } from '@tapstack/inlined/digest';
import { type Counts, fileCoverage, planProbes } from '@tapstack/instrument';
import { kindOf, Resolver, readText } from '@tapstack/loader/internal';
import type { FileCoverageData } from 'istanbul-lib-coverage';
import { nameIn } from './choose-files.js';

/** The coverage of some files. It survives JSON, and its paths are relative to the root. */
export interface Measurement {
  files: { hash: string; data: FileCoverageData }[];
  /** The reasons why the figures may be off. */
  doubts: string[];
}

/** The counters of all the test files, added up. */
export class Sums {
  /** By file, then by the hash of the source that ran. */
  readonly #counts = new Map<string, Map<string, number[]>>();
  readonly #realPaths = new Map<string, string>();

  add(counted: readonly Counts[]): void {
    for (const { file, hash, hits } of counted) {
      const path = this.#realPathOf(file);
      const versions = this.#counts.get(path) ?? new Map<string, number[]>();
      const counts = versions.get(hash) ?? [];
      for (let at = 0; at < hits.length; at += 2) {
        counts[hits[at] as number] = (counts[hits[at] as number] ?? 0) + (hits[at + 1] as number);
      }
      this.#counts.set(path, versions.set(hash, counts));
    }
  }

  /** The files of which something ran. */
  loaded(): string[] {
    return [...this.#counts.keys()];
  }

  measure(root: string, paths: readonly string[]): Measurement {
    const resolver = new Resolver();
    const { files, doubts }: Measurement = { files: [], doubts: [] };
    for (const path of paths) {
      // A link to a file is counted where the file lies.
      if (kindOf(path) !== 'file') continue;
      const name = nameIn(root, path);
      const source = readText(path);
      const plan = planProbes(path, source, { module: resolver.isModule(path) });
      if (typeof plan === 'string') {
        doubts.push(`${name} is not counted, because it has a syntax error: ${plan}. Fix or exclude it.`);
        continue;
      }
      const hash = digest(source);
      const versions = this.#counts.get(path);
      if ([...(versions?.keys() ?? [])].some((ran) => ran !== hash)) {
        doubts.push(`${name} changed during the run, so what ran before that is not counted. Run again.`);
      }
      const data = fileCoverage(path, source, plan, versions?.get(hash) ?? []);
      // Line ends differ between checkouts, and move nothing that is counted.
      const text = digest(source.replaceAll('\r\n', '\n'));
      if ([data.s, data.f, data.b].some((counts) => 0 in counts))
        files.push({ hash: text, data: { ...data, path: name } });
    }
    return { files, doubts };
  }

  /** On Windows and macOS, an import may spell a file's name in another case than the disk does. */
  #realPathOf(file: string): string {
    if (!this.#realPaths.has(file)) {
      try {
        this.#realPaths.set(file, realpathSync.native(file));
      } catch {
        this.#realPaths.set(file, file);
      }
    }
    return this.#realPaths.get(file) as string;
  }
}
