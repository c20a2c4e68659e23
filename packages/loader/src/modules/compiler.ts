import { isAbsolute, join } from 'node:path';
import type { LoaderOptions } from '../options.js';
import type { Language, ModuleInfo } from '../plugins/plugin.js';
import type { Resolver } from '../resolve/resolver.js';
import { compile } from '../transform/compile.js';
import { type Settings, settingsFor } from '../transform/settings.js';
import { languageOf, transpile } from '../transform/transpile.js';
import type { Built } from './unit.js';

/** The compiler, with the settings of one loader. */
export class Compiler {
  readonly #options: LoaderOptions;
  readonly #resolver: Resolver;

  constructor(options: LoaderOptions, resolver: Resolver) {
    this.#options = options;
    this.#resolver = resolver;
  }

  isModule(file: string): boolean {
    return this.#resolver.isModule(file);
  }

  /** Everything but the text that decides what a module is turned into. */
  settingsOf(module: ModuleInfo, language?: Language): Settings {
    const settings = settingsFor(this.#nameOf(module, language), this.#resolver);
    const followsNode = module.external || (this.#options.semantics ?? 'node') === 'node';
    return followsNode ? settings : { ...settings, module: false };
  }

  toJavaScript(
    module: ModuleInfo,
    code: string,
    language: Language | undefined,
  ): { code: string; maps: string[] } {
    const result = transpile(this.#nameOf(module, language), code, this.settingsOf(module, language));
    return { code: result.code, maps: [result.map] };
  }

  compile(
    module: ModuleInfo,
    code: string,
    language: Language | undefined,
    _dependsOn: (path: string) => void,
  ): Pick<Built, 'compiled' | 'native' | 'mode'> {
    const settings = this.settingsOf(module, language);
    const compiled = compile(this.#nameOf(module, language), code, settings);
    const native = settings.module || (!settings.typescript && compiled.format === 'module');
    return { compiled, native, mode: native || settings.bundled ? 'import' : 'require' };
  }

  /** The compiler goes by a file's name. */
  #nameOf({ file }: ModuleInfo, language: Language | undefined): string {
    const path = isAbsolute(file) ? file : join(this.#options.root, 'virtual');
    const wanted = language === 'js' ? 'jsx' : language;
    return wanted === undefined || languageOf(path) === wanted ? path : `${path}.${wanted}`;
  }
}
