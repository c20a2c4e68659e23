import type { Options } from 'tsup';
import { besideTests, packageBuild } from '../../scripts/package-build.js';

// Each entry is one whole file: a process that starts reads no chunks.
const whole: Options = { ...besideTests, splitting: false };

/** What `loadPart` and the host start by name. */
const parts = {
  worker: 'src/worker/start.ts',
  'worker-main': 'src/worker/main.ts',
  standalone: 'src/worker/standalone.ts',
  environment: 'src/worker/environments/environment.ts',
  'collect-coverage': 'src/worker/extensions/coverage.ts',
  'record-inputs': 'src/worker/inputs/record.ts',
  'trace-imports': 'src/worker/inputs/trace.ts',
  'report-coverage': 'src/host/coverage/report.ts',
};

export default [
  packageBuild(
    ['src/index.ts', 'src/internal.ts', 'src/extension.ts', 'src/pool.ts', 'src/compiler.ts', 'src/jobs.ts'],
    whole,
  ),
  packageBuild([], { ...whole, entry: parts, format: 'cjs', dts: false }),
];
