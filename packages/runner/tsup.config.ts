import type { Options } from 'tsup';
import { packageBuild } from '../../scripts/package-build.js';

// Each entry is one whole file: a process that starts reads no chunks.
const whole: Options = { splitting: false, shims: true };

/** What `loadPart` and the supervisor start by name. */
const parts = {
  child: 'src/child/start.ts',
  'child-main': 'src/child/main.ts',
  standalone: 'src/standalone.ts',
  loader: 'src/loader/loader.ts',
  'collect-coverage': 'src/coverage/collect.ts',
  'report-coverage': 'src/coverage/report.ts',
};

export default [
  packageBuild(['src/index.ts', 'src/internal.ts'], whole),
  packageBuild([], { ...whole, entry: parts, format: 'cjs', dts: false }),
];
