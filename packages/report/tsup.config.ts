import { packageBuild } from '../../scripts/package-build.js';

const formats = ['github', 'html', 'json', 'junit', 'tap', 'tap-files'];

// Nothing is split into shared chunks, so a run with `pretty` reads one file. src/on-demand.ts loads the rest.
export default [
  packageBuild(['src/index.ts', 'src/internal.ts'], { splitting: false }),
  packageBuild(undefined, {
    entry: {
      ...Object.fromEntries(formats.map((name) => [name, `src/formats/${name}.ts`])),
      merge: 'src/merge/merge.ts',
    },
    outDir: 'dist/parts',
    format: 'cjs',
    splitting: false,
    dts: false,
  }),
  packageBuild(['page/page.ts'], {
    outDir: 'dist/parts',
    outExtension: () => ({ js: '.js' }),
    format: 'iife',
    platform: 'browser',
    target: 'es2023',
    tsconfig: 'page/tsconfig.json',
    minify: true,
    splitting: false,
    treeshake: false,
    dts: false,
  }),
];
