import { nearest } from '../../platform/nearest.js';
import { RunnerError } from '../../problems/errors.js';
import { fromRoot } from '../../problems/places.js';
import { fixedPart, globMatcher } from './globs.js';
import { isTestName, walk } from './walk.js';

const { statSync } = process.getBuiltinModule('node:fs');
const { basename, resolve } = process.getBuiltinModule('node:path');

export interface Target {
  /** Relative to the root, with forward slashes. */
  file: string;
  lines?: number[] | undefined;
  ids?: string[] | undefined;
}

const NAMING =
  'A test file is named like cart.test.ts or cart.spec.js, and lies outside node_modules and build output.';

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** Sorted. Each of `patterns` has to find something, since a typo would otherwise drop tests unseen. */
export function findFiles(root: string, patterns: readonly string[], exclude: readonly string[]): Target[] {
  const excluded = globMatcher(exclude);
  const sourcesIn = (folder: string): string[] =>
    walk(folder, root)
      .files.map((path) => fromRoot(root, path))
      .filter((file) => !excluded(file));
  const found = new Map<string, Target>();

  function byGlob(pattern: string): string[] {
    const glob = fromRoot(root, resolve(root, pattern));
    const base = resolve(root, fixedPart(glob));
    const matching = kindOf(base) === 'folder' ? sourcesIn(base).filter(globMatcher([glob])) : [];
    // `src/**` means the tests there, but `checks/*.ts` may name tests that follow no convention.
    return matching.some(isTestName) || glob.endsWith('*') ? matching.filter(isTestName) : matching;
  }

  for (const pattern of patterns.length > 0 ? patterns : ['.']) {
    const path = resolve(root, pattern);
    const kind = kindOf(path);
    const [, before = '', line] = /^(.+?):(\d+)(?::\d+)?$/.exec(path) ?? [];
    if (!kind && line && kindOf(before) === 'file') {
      const file = fromRoot(root, before);
      const target = found.get(file) ?? { file, lines: [] };
      target.lines?.push(Number(line));
      found.set(file, target);
      continue;
    }
    const isGlob = !kind && /[*?[\]{}()]/.test(pattern);
    if (!kind && !isGlob)
      throw missing(pattern.replace(/:\d+(?::\d+)?$/, ''), sourcesIn(root).filter(isTestName));
    const files = isGlob
      ? byGlob(pattern)
      : kind === 'file'
        ? [fromRoot(root, path)]
        : sourcesIn(path).filter(isTestName);
    if (files.length === 0) {
      const where = isGlob ? `matches "${pattern}"` : `was found in ${path}`;
      throw new RunnerError('NO_TESTS', `No test file ${where}. ${NAMING}`);
    }
    for (const file of files) found.set(file, { file });
  }
  return [...found.values()].sort((a, b) => (a.file < b.file ? -1 : 1));
}

function missing(typed: string, tests: string[]): RunnerError {
  const near = nearest(typed, tests) ?? tests.find((file) => basename(file).includes(basename(typed)));
  const advice = near
    ? `Did you mean "${near}"?`
    : typed === 'run'
      ? 'To run every test, give no path.'
      : 'To choose tests by name, use --grep.';
  return new RunnerError('NO_TESTS', `There is no file or folder "${typed}". ${advice}`);
}
