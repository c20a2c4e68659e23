import type { JestOptions } from '../config/options.js';

const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
const { dirname, extname, join } = process.getBuiltinModule('node:path');

/** Says which files Jest loads as ES modules. Outside its ESM mode there are none. */
export class ModuleFormats {
  readonly #byFolder = new Map<string, boolean>();

  constructor(private readonly options: JestOptions) {}

  isModule(file: string): boolean {
    if (!this.options.esm) return false;
    const extension = extname(file);
    if (extension === '.js') return this.#hasModuleType(dirname(file));
    return extension === '.mjs' || this.options.config.extensionsToTreatAsEsm.includes(extension);
  }

  #hasModuleType(folder: string): boolean {
    let known = this.#byFolder.get(folder);
    if (known === undefined) {
      const manifest = join(folder, 'package.json');
      if (existsSync(manifest))
        known = JSON.parse(readFileSync(manifest, 'utf8').trimStart()).type === 'module';
      else known = dirname(folder) !== folder && this.#hasModuleType(dirname(folder));
      this.#byFolder.set(folder, known);
    }
    return known;
  }
}
