import { packageBuild } from '../../scripts/package-build.js';

export default packageBuild(undefined, {
  esbuildOptions(options, { format }) {
    // The parser is loaded from here on first use. tsup's own shim fails where a global `document` exists.
    if (format === 'cjs') options.define = { ...options.define, 'import.meta.url': '__filename' };
  },
});
