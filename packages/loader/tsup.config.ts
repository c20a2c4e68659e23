import { besideTests, packageBuild } from '../../scripts/package-build.js';

// Each entry is one whole file: a process that starts reads no chunks.
export default [
  packageBuild([], {
    entry: {
      index: 'src/index.ts',
      internal: 'src/internal.ts',
      'own-code': 'src/cache/own-code.ts',
      tsconfig: 'src/resolve/output-folders.ts',
    },
    ...besideTests,
    splitting: false,
    noExternal: [
      '@jridgewell/sourcemap-codec',
      '@jridgewell/trace-mapping',
      'get-tsconfig',
      'resolve-pkg-maps',
    ],
  }),
  packageBuild(['src/register.ts'], { format: 'cjs', dts: false, splitting: false }),
];
