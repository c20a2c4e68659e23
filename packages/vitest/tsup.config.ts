import type { Options } from 'tsup';
import { packageBuild } from '../../scripts/package-build.js';

// Each entry is one whole file: a process that starts reads no chunks.
const whole: Options = { splitting: false, noExternal: ['magic-string', 'tinyglobby'] };

/** What workers start, or load only when they need it. */
const parts = {
  extension: 'src/extension.ts',
  rewrite: 'src/rewrite/rewrite.ts',
  standalone: 'src/standalone/library.ts',
  'vite-thread': 'src/vite-thread/thread.ts',
};

export default [
  packageBuild(['src/front-end.ts'], whole),
  packageBuild([], { ...whole, entry: parts, format: 'cjs', dts: false }),
];
