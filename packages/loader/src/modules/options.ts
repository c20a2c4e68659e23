import type { ResolveOptions } from '../resolve/resolver.js';
import type { LoaderPlugin } from '../seams/plugin.js';
import type { Semantics } from '../seams/semantics.js';

export interface LoaderOptions {
  root: string;
  cacheDir: string;
  /** Globs relative to the root, or package names, of modules that run once for the process. */
  shared: string[];
  /** Whose rules modules follow. The default is `node`. */
  semantics?: Semantics;
  plugins?: LoaderPlugin[];
  /** Installed files to treat as the project's own, for plugins and mocks. */
  inline?: (file: string) => boolean;
  resolve?: ResolveOptions;
  /** Overrides every tsconfig's `compilerOptions`. */
  compilerOptions?: Record<string, unknown>;
  /** As in Jest, nothing that code does to `require.cache`, `require.extensions` or `node:module` changes a `require`. */
  sealedRequire?: boolean;
  /** The message for a module that is not found, in place of ours. */
  notFoundMessage?: (specifier: string, from: string) => string;
  /** Lets the threads and forks that modules start load the project's TypeScript. */
  loadsInChildren?: boolean;
  /** Wraps the first load of JavaScript that stays loaded. `load` may give a promise. */
  aroundShared?: <Result>(file: string, load: () => Result) => Result;
  /** Called once for each of Node's modules, before any module gets it. */
  onBuiltin?: (name: string) => void;
  /** Called with the text of each module, dependencies included, before it first runs. */
  onSource?: (source: string) => void;
}
