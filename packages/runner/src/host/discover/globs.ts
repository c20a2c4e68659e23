import { lazyRequire } from '@tapstack/inlined/lazy-require';
import type Picomatch from 'picomatch';

const { sep } = process.getBuiltinModule('node:path');

/** A path or a glob with forward slashes. On Windows a backslash separates folders, and escapes nothing. */
export const withSlashes = (path: string): string => (sep === '/' ? path : path.replaceAll(sep, '/'));

export const hasWildcard = (pattern: string): boolean => /[*?[\]{}()]/.test(pattern);

/** Matches paths with forward slashes against exactly these globs. */
export function exactMatcher(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const matches = lazyRequire<typeof Picomatch>(__filename, 'picomatch')([...globs], { dot: true });
  return (path) => matches(path);
}

/** Matches paths with forward slashes. A pattern also matches everything in a folder that it matches. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const bare = globs.map((glob) => withSlashes(glob).replace(/^\.\//, '').replace(/\/$/, ''));
  // Most are plain folders, for which the library needn't load.
  const plain = bare.filter((glob) => !/[*?[\]{}()!\\]/.test(glob));
  const matches = exactMatcher(
    bare.filter((glob) => !plain.includes(glob)).flatMap((glob) => [glob, `${glob}/**`]),
  );
  return (path) => plain.some((name) => path === name || path.startsWith(`${name}/`)) || matches(path);
}

/** The folders that a glob names outright, where a search for it can start. */
export function fixedPart(glob: string): string {
  return /^(?:[^*?[\]{}()!]*\/)?/.exec(withSlashes(glob))?.[0] ?? '';
}
