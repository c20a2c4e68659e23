// For tapstack's own packages of the same version only. Nothing here is a promise to other callers.
export { optimiseLater } from './cache/optimiser.js';
export type { Unit } from './cache/units.js';
export { kindOf, readText, realPath } from './disk.js';
export { library } from './libraries.js';
export type { Loader, LoaderOptions, Registry } from './loader.js';
export { createLoader } from './loader.js';
export { isInstalled } from './resolve/folders.js';
export { Resolver } from './resolve/resolver.js';
export type { Instrument } from './transform/compile.js';
export { COUNTERS } from './transform/compiled.js';
export type { Settings } from './transform/settings.js';
export { languageOf } from './transform/transpile.js';
