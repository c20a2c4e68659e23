import { packageBuild } from '../../scripts/package-build.js';

// Each entry is one whole file: a worker that measures coverage reads nothing about mutants.
export default packageBuild(['src/index.ts', 'src/mutation.ts'], { splitting: false });
