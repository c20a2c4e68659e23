import type Picomatch from 'picomatch';

/** Matches paths with forward slashes. A pattern also matches everything in a folder that it matches. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const picomatch: typeof Picomatch = process.getBuiltinModule('node:module').createRequire(__filename)(
    'picomatch',
  );
  const bare = globs.map((glob) => glob.replace(/^\.\//, '').replace(/\/$/, ''));
  const matches = picomatch([...bare, ...bare.map((glob) => `${glob}/**`)], { dot: true });
  return (path) => matches(path);
}

/** The folders that a glob names outright, where a search for it can start. */
export function fixedPart(glob: string): string {
  return /^(?:[^*?[\]{}()!]*\/)?/.exec(glob)?.[0] ?? '';
}
