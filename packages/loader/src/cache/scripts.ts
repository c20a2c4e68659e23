import { constants, Script } from 'node:vm';
import { inlineMap } from '../stack/inline-map.js';
import { fromV8 } from '../transform/syntax.js';
import type { DiskCache, Stored } from './cache.js';
import { withUsualFlags } from './optimiser.js';

export type Runnable = (...parameters: unknown[]) => unknown;

// Read at once: the child process soon hides these flags from its tests.
const DEBUGGED =
  /--inspect/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`) ||
  'VSCODE_INSPECTOR_OPTIONS' in process.env;

/** Has V8 compile modules, from stored bytecode where there is some. */
export class Scripts {
  readonly #cache: DiskCache;
  #unsaved: (() => void)[] = [];

  constructor(cache: DiskCache) {
    this.#cache = cache;
  }

  compile(file: string, { source, compiled, sum }: Stored): Runnable {
    const code = DEBUGGED ? compiled.code + inlineMap(file, source, compiled.maps) : compiled.code;
    const cachedData = DEBUGGED ? undefined : this.#cache.readBytecode(file, sum);
    // The last is for an `import()` that we can't see, inside `eval` or `new Function`.
    const options = {
      filename: file,
      cachedData,
      importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
    };
    let script: Script;
    try {
      script = withUsualFlags(() => new Script(code, options));
    } catch (error) {
      throw fromV8(file, compiled.maps, error as Error);
    }
    if (!DEBUGGED && (!cachedData || script.cachedDataRejected)) {
      this.#unsaved.push(() =>
        this.#cache.writeBytecode(file, sum, () => withUsualFlags(() => script.createCachedData())),
      );
    }
    return script.runInThisContext();
  }

  /** V8 compiles a function when it is first called, so bytecode is worth most after the tests have run. */
  saveBytecode(): void {
    for (const save of this.#unsaved.splice(0)) save();
  }
}
