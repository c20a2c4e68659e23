import type { LexedExports } from '../modules/lexed-exports.js';
import type { NativeModules } from '../modules/native.js';
import type { LoaderOptions } from '../modules/options.js';
import type { Resolutions } from '../modules/resolutions.js';
import type { Units } from '../modules/units.js';
import type { LoaderPlugin } from '../seams/plugin.js';
import type { Semantics } from '../seams/semantics.js';

/** What outlives a test file, and serves each graph of the process. None of it knows of a graph. */
export interface Services {
  readonly units: Units;
  readonly resolutions: Resolutions;
  readonly lexed: LexedExports;
  readonly native: NativeModules;
  readonly plugins: readonly LoaderPlugin[];
  readonly semantics: Semantics;
  readonly notFoundMessage: LoaderOptions['notFoundMessage'];
  readonly sealedRequire: boolean;
}
