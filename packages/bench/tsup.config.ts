import type { Options } from 'tsup';

// Built, not run through tsx: tsx wraps each closure to keep its name, which would be timed too.
export default {
  entry: ['src/main.ts', 'src/*/*.bench.ts', 'src/*/*.child.ts'],
  format: 'esm',
  target: 'node20',
  removeNodeProtocol: false,
} satisfies Options;
