import { isAbsolute, relative, resolve, sep } from 'node:path';
import { isInstalled } from '@tapstack/loader/internal';
import { fixedPart, globMatcher, withSlashes } from '../discover/globs.js';
import { isSource, isTestName, walk } from '../discover/walk.js';
import type { CoverageOptions } from './options.js';

/** Test support and tools' configuration, which only `include` brings in. */
const NOT_THE_PRODUCT =
  /(?:^|\/)(?:tests?|__tests__|__mocks__|__fixtures__)\/|\.(?:config|bench|test-d)\.[^./]+$/;

export function nameIn(root: string, file: string): string {
  return relative(root, file).replaceAll(sep, '/');
}

/** A glob as it reads from the root, where a front end has given it as an absolute one. */
function fromRoot(glob: string, root: string): string {
  if (!isAbsolute(glob)) return glob;
  const prefix = `${withSlashes(root)}/`;
  if (withSlashes(glob).startsWith(prefix)) return withSlashes(glob).slice(prefix.length);
  return nameIn(root, glob) || '**';
}

/** Matches absolute paths against globs, files and folders. One with a leading `!` takes its files out again. */
export function coverageMatcher(globs: readonly string[], root: string): (path: string) => boolean {
  const isNegated = (glob: string): boolean => /^!(?!\()/.test(glob);
  const taken = globs.filter((glob) => !isNegated(glob)).map((glob) => fromRoot(glob, root));
  const isTaken = globMatcher(taken);
  const isLeft = globMatcher(globs.filter(isNegated).map((glob) => fromRoot(glob.slice(1), root)));
  const onlyNegated = taken.length === 0 && globs.length > 0;
  return (path) => (onlyNegated || isTaken(nameIn(root, path))) && !isLeft(nameIn(root, path));
}

/** The files to report on, sorted. Unless `all` is false, it doesn't matter whether they were loaded. */
export function chooseFiles(
  root: string,
  options: CoverageOptions,
  tests: string[],
  loaded: string[],
): string[] {
  const { include, exclude = [], ignore = [], folder = 'coverage', all = true } = options;
  const reports = resolve(root, folder, 'html') + sep;
  const testFiles = new Set(tests);
  const byDefault = (path: string): boolean =>
    all ? !NOT_THE_PRODUCT.test(nameIn(root, path)) : !nameIn(root, path).startsWith('../');
  const included = include ? coverageMatcher(include, root) : byDefault;
  const excluded = coverageMatcher(exclude, root);
  const ignored = ignore.map((source) => new RegExp(source));
  // A glob may lead out of the root or into build output, where the walk from the root doesn't go.
  const starts = (include ?? []).map((glob) => resolve(root, fixedPart(fromRoot(glob, root))));
  const found = all ? [...new Set([root, ...starts])].flatMap((start) => walk(start, root).files) : [];
  return [...new Set([...found, ...(include || !all ? loaded : [])])]
    .filter((file) => isSource(file) && !isTestName(file) && !testFiles.has(file))
    .filter((file) => !isInstalled(file) && !file.startsWith(reports))
    .filter(
      (file) =>
        included(file) && !excluded(file) && !ignored.some((pattern) => pattern.test(withSlashes(file))),
    )
    .sort();
}
