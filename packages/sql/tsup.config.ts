import { packageBuild } from '../../scripts/package-build.js';

export default packageBuild([], {
  entry: { index: 'src/index.ts', 'sqlite-child': 'src/drivers/sqlite/child/main.ts' },
  dts: { entry: 'src/index.ts', compilerOptions: { ignoreDeprecations: '6.0' } },
  // The CommonJS build needs `import.meta.url` too, to find the drivers and the child's script.
  shims: true,
});
