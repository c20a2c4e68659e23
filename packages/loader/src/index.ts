export type { Loader, LoaderOptions, Registry } from './loader.js';
export { createLoader } from './loader.js';
