export type { Registry } from './link/registry.js';
export type { Loader } from './loader.js';
export { createLoader } from './loader.js';
export type { LoaderOptions } from './options.js';
export type { LoaderPlugin } from './plugins/plugin.js';
