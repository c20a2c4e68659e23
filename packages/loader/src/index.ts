export type { Registry } from './link/registry.js';
export type { Loader } from './loader.js';
export { createLoader } from './loader.js';
export type { LoaderOptions } from './modules/options.js';
export type { LoaderPlugin } from './seams/plugin.js';
