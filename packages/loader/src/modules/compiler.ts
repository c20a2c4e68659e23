import { isAbsolute, join } from 'node:path';
import type { Resolver } from '../resolve/resolver.js';
import type { Language, ModuleInfo } from '../seams/plugin.js';
import type { JavaScript } from '../transform/compiled.js';
import { type Settings, settingsFor } from '../transform/settings.js';
import { Transformer } from '../transform/transformer.js';
import type { LoaderOptions } from './options.js';
import type { Built } from './unit.js';

/** The compiler, with the settings of one loader. */
export class Compiler {
  readonly #options: LoaderOptions;
  readonly #resolver: Resolver;
  readonly #transformer: Transformer;

  constructor(options: LoaderOptions, resolver: Resolver) {
    this.#options = options;
    this.#resolver = resolver;
    this.#transformer = new Transformer(resolver);
  }

  /** Jest runs CommonJS even where its package says that it is an ES module. */
  get ignoresPackageType(): boolean {
    return this.#options.semantics === 'commonjs';
  }

  isModule(file: string): boolean {
    return this.#resolver.isModule(file);
  }

  /** Everything but the text that decides what a module is turned into. */
  settingsOf(module: ModuleInfo, language?: Language): Settings {
    const { semantics = 'node', compilerOptions } = this.#options;
    const installed = module.external;
    const settings = settingsFor(this.#nameOf(module), this.#resolver, {
      semantics,
      compilerOptions,
      language,
      installed,
    });
    if (installed || semantics === 'node') return settings;
    // Vitest and Jest give `module` and `exports` to every file of the project.
    return { ...settings, module: false, strict: settings.strict || settings.module };
  }

  toJavaScript(module: ModuleInfo, code: string, language: Language | undefined): JavaScript {
    return this.#transformer.toJavaScript(this.#nameOf(module), code, this.settingsOf(module, language));
  }

  compile(
    module: ModuleInfo,
    code: string,
    language: Language | undefined,
    dependsOn: (path: string) => void,
  ): Pick<Built, 'compiled' | 'native' | 'mode' | 'dynamicMode' | 'unbundled'> {
    const settings = this.settingsOf(module, language);
    const { dependsOn: paths = [], ...compiled } = this.#transformer.compile(
      this.#nameOf(module),
      code,
      settings,
    );
    for (const path of paths) dependsOn(path);
    const { typescript } = language === 'js' ? this.settingsOf(module) : settings;
    const native = settings.module || (!typescript && compiled.format === 'module');
    const mode = native || settings.bundled ? 'import' : 'require';
    return { compiled, native, mode, dynamicMode: settings.dynamicMode, unbundled: settings.unbundled };
  }

  #nameOf({ file }: ModuleInfo): string {
    return isAbsolute(file) ? file : join(this.#options.root, 'virtual');
  }
}
