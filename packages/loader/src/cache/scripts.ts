import { constants, Script } from 'node:vm';
import { type DiskCache, ENGINE, type KnownLines, type Stored } from './cache.js';
import { withUsualFlags } from './optimiser.js';

export interface ScriptSource {
  /** What stack traces call it. */
  id: string;
  code: string;
  lineOffset: number;
}

/** Has V8 compile a script. The option is for an `import()` that we can't see, inside `eval` or `new Function`. */
export function compileScript({ id, code, lineOffset }: ScriptSource, cachedData?: Buffer): Script {
  const importModuleDynamically = constants.USE_MAIN_CONTEXT_DEFAULT_LOADER;
  return withUsualFlags(
    () => new Script(code, { filename: id, lineOffset, cachedData, importModuleDynamically }),
  );
}

type LinesOf = (id: string) => KnownLines | undefined;

/** Compiles scripts from stored bytecode where there is some, and stores it where there is none. */
export class Scripts {
  #unsaved: ((linesOf: LinesOf) => void)[] = [];

  /** `wrapping` stands for whatever the script has besides the entry's code. */
  compile(source: ScriptSource, cache: DiskCache, stored: Stored<unknown>, wrapping: string): Script {
    const owner = `${ENGINE} ${stored.sum} ${wrapping}`;
    const cachedData = stored.bytecode?.owner === owner ? stored.bytecode.bytes : undefined;
    const script = compileScript(source, cachedData);
    if (cachedData && !script.cachedDataRejected) return script;
    this.#unsaved.push((linesOf) => {
      // What follows the entry is of no use, and would otherwise pile up.
      if (stored.hasTail) cache.write(source.id, stored);
      const make = (): Buffer => withUsualFlags(() => script.createCachedData());
      cache.addBytecode(source.id, owner, make, linesOf(source.id));
    });
    return script;
  }

  /** V8 compiles a function when it is first called, so bytecode is worth most after the tests have run. */
  saveBytecode(linesOf: LinesOf): void {
    for (const save of this.#unsaved.splice(0)) save(linesOf);
  }
}
