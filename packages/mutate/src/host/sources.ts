// Which files are mutated, and which of their mutants this run judges.
import type { Shard } from '@tapstack/contracts';
import { findMutants, type Mutant } from '@tapstack/instrument/mutation';
import { digest, readText, realPath } from '@tapstack/loader/internal';
import type { CoverageOptions, RunOptions } from '@tapstack/runner';
import { changedFiles, type Target } from '@tapstack/runner/internal';
import { changedLines, chooseFiles, nameIn, readShard, takeShard } from '@tapstack/runner/jobs';
import { MutationError } from '../problems/errors.js';

const { resolve } = process.getBuiltinModule('node:path');

export interface Source {
  path: string;
  /** Relative to the root, with forward slashes. */
  name: string;
  text: string;
  hash: string;
}

/** A mutant that this run is to report on. */
export interface Subject {
  /** The same in each run and each shard, while the source stays as it is. */
  key: string;
  source: Source;
  number: number;
  mutant: Mutant;
}

export interface Scope {
  root: string;
  /** Files, folders and globs as they were typed. One with a leading `!` takes its files out again. */
  paths: string[];
  /** Without paths, the files that coverage would count are mutated. */
  coverage: CoverageOptions;
  targets: Target[];
}

function sourcePaths({ root, paths, coverage, targets }: Scope): string[] {
  const setupFiles = new Set(targets.flatMap(({ project }) => project.setupFiles));
  const tests = [...targets.map(({ path }) => path), ...setupFiles];
  const choose = (options: CoverageOptions): string[] =>
    chooseFiles(root, { ...options, all: true }, tests, []);
  const absolute = (path: string): string => realPath(resolve(path)) ?? resolve(path);
  const exclude = paths.filter((path) => path.startsWith('!')).map((path) => absolute(path.slice(1)));
  const named = paths.filter((path) => !path.startsWith('!'));
  const left = new Set(exclude.length > 0 ? choose({ include: exclude }) : []);
  const usual = new Set(choose(coverage));
  const chosen = named.flatMap((path) => {
    const files = choose({ include: [absolute(path)] });
    if (files.length === 0)
      throw new MutationError('MUTATE_NO_SOURCE', `"${path}" names no source file. Tests are not mutated.`);
    // A folder's test support is left out, unless there is nothing else in it.
    return files.some((file) => usual.has(file)) ? files.filter((file) => usual.has(file)) : files;
  });
  const files = [...new Set(named.length > 0 ? chosen : usual)].filter((file) => !left.has(file));
  if (files.length > 0) return files.sort();
  throw new MutationError(
    'MUTATE_NO_SOURCE',
    'There is no source file to mutate. Name some: tapstack mutate src',
  );
}

function subjectsIn(path: string, root: string): Subject[] {
  const text = readText(path);
  const source = { path, name: nameIn(root, path), text, hash: digest(text) };
  const mutants = findMutants(path, text);
  if (typeof mutants === 'string')
    throw new MutationError('MUTATE_BAD_SOURCE', `${source.name} can't be mutated: ${mutants}`);
  return mutants.map((mutant, number) => ({
    key: `${source.name}#${number}@${source.hash}`,
    source,
    number,
    mutant,
  }));
}

function changedSubjects(paths: string[], root: string, ref: string | undefined): Subject[] {
  const changed = new Set(changedFiles(root, ref));
  return paths
    .filter((path) => changed.has(path))
    .flatMap((path) => {
      const parts = changedLines(root, ref, path);
      return subjectsIn(path, root).filter(({ mutant: { location } }) =>
        parts.some(([first, last]) => location.start.line <= last && location.end.line >= first),
      );
    });
}

export function chooseSubjects(scope: Scope, options: RunOptions): { subjects: Subject[]; shard?: Shard } {
  const { root } = scope;
  const { changed } = options;
  const paths = sourcePaths(scope);
  const subjects = changed
    ? changedSubjects(paths, root, changed === true ? undefined : changed)
    : paths.flatMap((path) => subjectsIn(path, root));
  const part = readShard(options.shard);
  if (!part) return { subjects };
  const { items, shard } = takeShard(subjects, part);
  return { subjects: items, shard };
}
