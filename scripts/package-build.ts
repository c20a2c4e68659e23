import type { Options } from 'tsup';

/** On Node the library's entry brings 400 kB of tables for old encodings. We use one function, from this file. */
const smallerEntries = {
  '@exodus/bytes/encoding.js': '../inlined/node_modules/@exodus/bytes/fallback/encoding.api.js',
};

/** The options for declarations. Spread them if a package needs more. */
export const declarations = {
  compilerOptions: {
    ignoreDeprecations: '6.0',
    // `tsc` checks the types, once for all packages.
    noCheck: true,
    // Reading Node's types takes a second for each package. A test sees that no declaration has lost a type by it.
    types: [],
    // As a path, the private package counts as the user's own source, and its types are copied in.
    paths: { '@tapstack/inlined/*': ['../inlined/src/*.ts'], '@tapstack/dialect/*': ['../dialect/src/*.ts'] },
  },
};

/** Spread it into the options of code that runs in a worker. */
export const besideTests: Options = { inject: ['../../scripts/node-globals.js'] };

/**
 * The build that every published package shares: ESM and CommonJS, each with its declarations. What a package
 * imports from its `devDependencies`, such as `@tapstack/inlined`, is bundled.
 */
export function packageBuild(entry: string[] = ['src/index.ts'], overrides: Options = {}): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'node20',
    removeNodeProtocol: false,
    splitting: true,
    // Without it, tsup splits CommonJS through sucrase, which turns `?.` and `??` into slow helper calls.
    treeshake: true,
    dts: declarations,
    esbuildOptions(options, { format }) {
      options.alias = { ...options.alias, ...smallerEntries };
      // Each package is built in its own folder.
      options.inject = ['../../scripts/built-in-modules.js', ...(overrides.inject ?? [])];
      options.inject.push(format === 'cjs' ? '../../scripts/own-url.js' : '../../scripts/own-path.js');
      if (format === 'cjs') options.define = { ...options.define, 'import.meta.url': 'ownUrl' };
    },
    ...overrides,
  };
}
