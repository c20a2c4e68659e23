import { besideTests, packageBuild } from '../../scripts/package-build.js';

export default [
  packageBuild(['src/internal.ts'], { splitting: false }),
  packageBuild([], {
    ...besideTests,
    entry: { extension: 'src/worker/extension.ts' },
    format: 'cjs',
    splitting: false,
    dts: false,
  }),
];
