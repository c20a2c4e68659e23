import type { DependsOn } from '../cache/fingerprints.js';
import type { Mode, ModuleInfo } from '../seams/plugin.js';
import type { Semantics } from '../seams/semantics.js';
import type { Compiled } from '../transform/compiled.js';

/** What compiling a module gives. It survives JSON. */
export interface Built {
  /** `compiled` is the compiler's function, `plain` is CommonJS as Node would wrap it, and `json` is text. */
  form: 'compiled' | 'plain' | 'json';
  compiled: Compiled;
  /** It is an ES module for Node too, not only in its syntax. */
  native: boolean;
  /** The condition of a package's `exports` that its `import` statements go by, under Node's rules. */
  mode: Mode;
  /** That of its `import()` calls, which TypeScript may turn into `require`. */
  dynamicMode?: Mode;
  /** In production, Node runs it with no bundler. */
  unbundled?: boolean;
  /** What the code mentions, so that nothing else is made for it each time it runs. */
  uses: { require: boolean; module: boolean; meta: boolean; namelessDefault: boolean; runImports: boolean };
  /** By the name of the plugin that gave it. */
  meta: Record<string, unknown>;
  dependsOn: DependsOn;
}

export type Runnable = (...parameters: unknown[]) => unknown;

/** A module's function, ready to run for any number of test files. */
export interface Unit extends Built {
  readonly module: ModuleInfo;
  readonly folder: string;
  /** Whose rules its imports follow. */
  readonly semantics: Semantics;
  /** The variables that `make` takes. */
  readonly variables: readonly string[];
  /** Gives the module's function. */
  readonly make: (...variables: unknown[]) => Runnable;
}

/** The condition of a package's `exports` that a module's `import` statements go by. */
export function modeOf({ semantics, mode }: Unit): Mode {
  return semantics === 'node' ? mode : semantics === 'vite' ? 'import' : 'require';
}
