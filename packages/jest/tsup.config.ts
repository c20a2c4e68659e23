import type { Options } from 'tsup';
import { besideTests, packageBuild } from '../../scripts/package-build.js';

// Each entry is one whole file: a process that starts reads no chunks.
const whole: Options = { ...besideTests, splitting: false };

/** What a worker and its transform thread load by path. */
const parts = { extension: 'src/extension.ts', 'transform-thread': 'src/transform/thread.ts' };

export default [
  packageBuild(['src/front-end.ts'], whole),
  packageBuild([], { ...whole, entry: parts, format: 'cjs', dts: false }),
];
