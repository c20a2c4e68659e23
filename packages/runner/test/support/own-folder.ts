// The builds have these two. The source, run as an ES module, has not.
import { fileURLToPath } from 'node:url';

globalThis.__dirname = fileURLToPath(new URL('../../dist', import.meta.url));
globalThis.__filename = `${__dirname}/index.cjs`;
