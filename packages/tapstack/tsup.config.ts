import { packageBuild } from '../../scripts/package-build.js';

export default [
  packageBuild(),
  // CommonJS, because it starts sooner.
  packageBuild([], {
    entry: { bin: 'src/command/bin.ts', command: 'src/command/main.ts' },
    format: 'cjs',
    dts: false,
    splitting: false,
  }),
];
