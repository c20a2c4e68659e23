import { relative, resolve, sep } from 'node:path';
import { isInstalled } from '@tapstack/loader/internal';
import { fixedPart, globMatcher } from '../discover/globs.js';
import { isSource, isTestName, walk } from '../discover/walk.js';
import type { CoverageOptions } from './options.js';

/** Test support and tools' configuration, which only `include` brings in. */
const NOT_THE_PRODUCT =
  /(?:^|\/)(?:tests?|__tests__|__mocks__|__fixtures__)\/|\.(?:config|bench|test-d)\.[^./]+$/;

export function nameIn(root: string, file: string): string {
  return relative(root, file).replaceAll(sep, '/');
}

/** The files to report on, sorted, whether or not they were loaded. */
export function chooseFiles(
  root: string,
  options: CoverageOptions,
  tests: string[],
  loaded: string[],
): string[] {
  const { include, exclude = [], folder = 'coverage' } = options;
  const reports = resolve(root, folder, 'html') + sep;
  const testFiles = new Set(tests.map((file) => resolve(root, file)));
  const included = include ? globMatcher(include) : (name: string) => !NOT_THE_PRODUCT.test(name);
  const excluded = globMatcher(exclude);
  // A glob may lead out of the root or into build output, where the walk from the root doesn't go.
  const starts = (include ?? []).map((glob) => resolve(root, fixedPart(glob)));
  const found = [...new Set([root, ...starts])].flatMap((start) => walk(start, root).files);
  return [...new Set([...found, ...(include ? loaded : [])])]
    .filter((file) => isSource(file) && !isTestName(file) && !testFiles.has(file))
    .filter((file) => !isInstalled(file) && !file.startsWith(reports))
    .filter((file) => included(nameIn(root, file)) && !excluded(nameIn(root, file)))
    .sort();
}
