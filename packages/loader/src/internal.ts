// For tapstack's own packages of the same version only. Nothing here is a promise to other callers.

export { digest } from '@tapstack/inlined/digest';
export { optimiseLater } from './cache/optimiser.js';
export type { Finding } from './link/findings.js';
export type { Inputs } from './link/inputs.js';
export type { Interceptor, MockOptions, UnusedMock } from './link/mocks.js';
export type { ModuleTable } from './link/module-table.js';
export type { Registry } from './link/registry.js';
export type { Loader } from './loader.js';
export { createLoader } from './loader.js';
export type { FileImports } from './modules/imports-of.js';
export type { LoaderOptions } from './modules/options.js';
export { kindOf, readText, realPath } from './platform/disk.js';
export { library } from './platform/libraries.js';
export type { AssetOptions } from './plugins/assets.js';
export { assetsPlugin } from './plugins/assets.js';
export { isInstalled } from './resolve/folders.js';
export type { ResolveOptions } from './resolve/resolver.js';
export { Resolver } from './resolve/resolver.js';
export type {
  CodeResult,
  Language,
  LoaderPlugin,
  Mode,
  ModuleInfo,
  PluginContext,
  ResolveContext,
  ResolveResult,
  TransformContext,
} from './seams/plugin.js';
export { RUN_IMPORTS } from './seams/plugin.js';
export type { Semantics } from './seams/semantics.js';
export type { Settings } from './transform/settings.js';
export { languageOf } from './transform/settings.js';
