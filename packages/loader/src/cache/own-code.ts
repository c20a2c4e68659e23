// Compiling tapstack itself is a good part of a small run, so a worker takes it from stored bytecode.

import { stampOf } from '../platform/disk.js';
import { DiskCache, ENGINE } from './cache.js';

const { Module, createRequire } = process.getBuiltinModule('node:module');
const { Script } = process.getBuiltinModule('node:vm');
const { dirname } = process.getBuiltinModule('node:path');

type Compile = (this: NodeJS.Module, source: string, file: string, ...rest: unknown[]) => unknown;

/** A script made here can't call `import()`. The loader only mentions it. */
function callsImport(source: string, file: string): boolean {
  return !/loader[\\/]dist[\\/]internal\.cjs$/.test(file) && source.includes(' import(');
}

/** Gives the function that stores what had to be compiled. Call it once the code has been used. */
export function cacheOwnCode(cacheDir: string, isOurs: (file: string) => boolean): () => void {
  const cache = new DiskCache(cacheDir, 'tapstack');
  const unsaved: (() => void)[] = [];
  const prototype = Module.prototype as unknown as { _compile: Compile };
  const original = prototype._compile;
  // Node has no public hook for this before version 22.
  prototype._compile = function (source, file, ...rest) {
    if (!file.endsWith('.cjs') || !isOurs(file) || callsImport(source, file)) {
      return original.call(this, source, file, ...rest);
    }
    const owner = `${ENGINE} ${file} ${stampOf(file)}`;
    const stored = cache.read(file)?.bytecode;
    const cachedData = stored?.owner === owner ? stored.bytes : undefined;
    const script = new Script(`(function (exports, require, module, __filename, __dirname) {${source}\n})`, {
      filename: file,
      cachedData,
    });
    if (!cachedData || script.cachedDataRejected) {
      unsaved.push(() => {
        cache.write(file, { facts: null, source: '', code: '' });
        cache.addBytecode(file, owner, () => script.createCachedData());
      });
    }
    return script
      .runInThisContext()
      .call(this.exports, this.exports, createRequire(file), this, file, dirname(file));
  };
  return () => {
    for (const save of unsaved.splice(0)) save();
  };
}
