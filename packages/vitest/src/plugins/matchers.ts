import type { LoaderPlugin } from '@tapstack/loader/internal';

const NOTIFY = '__tapstack_matched__';
const LIBRARY = /[\\/](?:@vitest[\\/]expect|vitest)[\\/]dist[\\/].*\.js$/;
/** Every matcher leaves its name on the assertion as it starts, also those that never call chai's `assert`. */
const NAMING = /\bflag\(\w+, "_name", /g;

/** Calls `onMatcher` for each of Vitest's matchers that runs: built in, custom, or for snapshots. */
export function matchersPlugin(onMatcher: () => undefined): LoaderPlugin {
  return {
    name: 'vitest-matchers',
    cacheKey: NAMING.source,
    appliesTo: ({ external, file }) => external && LIBRARY.test(file),
    transform: (code) =>
      code.includes('"_name", ') ? { code: code.replace(NAMING, `$&${NOTIFY}() ?? `) } : undefined,
    variables: { [NOTIFY]: () => onMatcher },
  };
}
