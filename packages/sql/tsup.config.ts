import { declarations, packageBuild } from '../../scripts/package-build.js';

export default packageBuild([], {
  entry: {
    index: 'src/index.ts',
    'odbc-child': 'src/drivers/odbc/child/main.ts',
    'sqlite-child': 'src/drivers/sqlite/child/main.ts',
  },
  dts: { ...declarations, entry: 'src/index.ts' },
  // The CommonJS build needs `import.meta.url` too, to find the drivers and the child's script.
  shims: true,
});
