import type { Options } from 'tsup';

/** The build that every published package shares: ESM and CommonJS, each with its declarations. */
export function packageBuild(entry: string[] = ['src/index.ts'], overrides: Options = {}): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'node20',
    removeNodeProtocol: false,
    splitting: true,
    // Without it, tsup splits CommonJS through sucrase, which turns `?.` and `??` into slow helper calls.
    treeshake: true,
    // `tsc` checks the types, once for all packages.
    dts: { compilerOptions: { ignoreDeprecations: '6.0', noCheck: true } },
    esbuildOptions(options, { format }) {
      if (format !== 'cjs') return;
      options.define = { ...options.define, 'import.meta.url': 'ownUrl' };
      // Each package is built in its own folder.
      options.inject = ['../../scripts/own-url.js'];
    },
    ...overrides,
  };
}
