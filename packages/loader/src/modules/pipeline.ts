import { extname } from 'node:path';
import type { Fingerprints } from '../cache/fingerprints.js';
import { LoadError } from '../platform/errors.js';
import type { Steps } from '../platform/maybe-async.js';
import {
  type CodeResult,
  type Language,
  type LoaderPlugin,
  type ModuleInfo,
  RUN_IMPORTS,
} from '../seams/plugin.js';
import { mappingsOf, originalPosition } from '../stack/source-map.js';
import type { Compiled } from '../transform/compiled.js';
import type { Compiler } from './compiler.js';
import { isCommonJs, plainCommonJs } from './plain-commonjs.js';
import type { Built } from './unit.js';

export interface Job {
  module: ModuleInfo;
  /** Those that apply to the module. */
  plugins: LoaderPlugin[];
  /** Nothing for a virtual module, or a file that has gone. */
  read(): string | undefined;
}

export interface Outcome {
  built: Built;
  /** A plugin gave the text, so the file may be large or binary. */
  wasLoaded: boolean;
  storable: boolean;
}

const LANGUAGES: Record<string, Language> = {
  '': 'jsx',
  '.js': 'jsx',
  '.mjs': 'jsx',
  '.cjs': 'jsx',
  '.jsx': 'jsx',
  '.ts': 'ts',
  '.mts': 'ts',
  '.cts': 'ts',
  '.tsx': 'tsx',
};

/** What a file holds, going by its name. Nothing unless it is a script. */
export function languageByName(file: string): Language | undefined {
  return LANGUAGES[extname(file)];
}

/** Whether Node would run an installed file with no transpiler. */
export function isInstalledScript({ file, external }: ModuleInfo): boolean {
  return external && languageByName(file) === 'jsx' && !file.endsWith('.jsx');
}

/** A module's text on its way through the plugins. */
class Draft {
  code = '';
  /** From the code back to the source. */
  maps: string[] = [];
  language: Language | undefined;
  isCommonJs = false;
  isChanged = false;
  storable = true;
  readonly meta: Record<string, unknown> = {};
  readonly paths = new Set<string>();
  readonly dependsOn = (path: string): void => void this.paths.add(path);
  readonly #module: ModuleInfo;

  constructor(module: ModuleInfo) {
    this.#module = module;
    this.language = languageByName(module.file);
  }

  take(plugin: LoaderPlugin, result: CodeResult): void {
    if (typeof result.code !== 'string') {
      throw new LoadError('LOAD_PLUGIN', `The plugin "${plugin.name}" gave no code for ${this.#module.id}.`);
    }
    this.code = result.code;
    const mappings = result.map && mappingsOf(result.map, this.#module.file);
    if (mappings) this.maps.unshift(mappings);
    this.language = result.language ?? this.language;
    this.isCommonJs ||= result.format === 'commonjs';
    this.isChanged = true;
    if (result.meta !== undefined) this.meta[plugin.name] = result.meta;
    if (result.cache === false) this.storable = false;
  }

  *transform(plugins: LoaderPlugin[], stage: LoaderPlugin['stage']): Steps<void> {
    for (const plugin of plugins) {
      if (!plugin.transform || (plugin.stage ?? 'source') !== stage) continue;
      const { language, dependsOn } = this;
      const result = yield plugin.transform(this.code, this.#module, { language, dependsOn });
      if (result) this.take(plugin, result as CodeResult);
    }
  }

  /** Runs the compiler, and moves the place of a syntax error back to where it is in the source. */
  mappingErrors<Result>(compile: () => Result): Result {
    try {
      return compile();
    } catch (error) {
      if (!(error instanceof LoadError) || this.maps.length === 0) throw error;
      const [, file, line, column] = /^(.*):(\d+):(\d+)$/s.exec(error.place ?? '') ?? [];
      const at = file === this.#module.file && originalPosition(this.maps, Number(line), Number(column));
      if (!at) throw error;
      const place = `${file}:${at.line}:${at.column}`;
      throw new LoadError(
        error.code,
        error.message.replace(error.place as string, () => place),
        place,
      );
    }
  }
}

function usesOf({ code, prefix }: Compiled): Built['uses'] {
  const body = code.indexOf('{');
  const mentions = (name: string): boolean => code.includes(name, body);
  return {
    require: mentions('require'),
    module: mentions('module') || mentions('exports'),
    meta: mentions(`${prefix}import_meta__`),
    namelessDefault: mentions(`${prefix}export_default__`),
    runImports: mentions(RUN_IMPORTS),
  };
}

function unknownType({ file }: ModuleInfo): LoadError {
  return new LoadError(
    'LOAD_UNKNOWN_TYPE',
    `${file} is not JavaScript, TypeScript, JSON or a known asset, so it can't be imported. Read it with node:fs, or replace it through t.import.`,
  );
}

/** JSON needs no function. */
export function jsonModule(text: string): Built {
  const compiled = { ...plainCommonJs(''), code: text };
  const uses = { require: false, module: true, meta: false, namelessDefault: false, runImports: false };
  return { form: 'json', compiled, native: false, mode: 'require', uses, meta: {}, dependsOn: [] };
}

/** Takes a module through the plugins and the compiler. */
export function* build(
  { module, plugins, read }: Job,
  compiler: Compiler,
  fingerprints: Fingerprints,
): Steps<Outcome> {
  const draft = new Draft(module);
  for (const plugin of plugins) {
    const result = yield plugin.load?.(module, { dependsOn: draft.dependsOn });
    if (result) draft.take(plugin, result as CodeResult);
    if (result) break;
  }
  const wasLoaded = draft.isChanged;
  if (!wasLoaded) {
    const source = read();
    if (source === undefined) {
      throw new LoadError(
        'ERR_MODULE_NOT_FOUND',
        `Cannot find module '${module.id}': it can't be read, and no plugin loads it.`,
      );
    }
    draft.code = source;
    if (draft.language) yield* draft.transform(plugins, 'instrument');
  }
  yield* draft.transform(plugins, 'source');
  if (!draft.language && !draft.isChanged) {
    if (!module.file.endsWith('.json')) throw unknownType(module);
    const built = { ...jsonModule(draft.code), dependsOn: fingerprints.take(draft.paths) };
    return { built, wasLoaded, storable: draft.storable };
  }
  draft.language ??= 'js';
  if (!wasLoaded && !draft.isCommonJs && draft.language === 'jsx' && isInstalledScript(module)) {
    const isModule = compiler.isModule(module.file);
    draft.isCommonJs = (!isModule || compiler.ignoresPackageType) && isCommonJs(draft.code);
    if (isModule) draft.language = 'js';
  }
  if (plugins.some((plugin) => plugin.stage === 'script' && plugin.transform)) {
    if (!draft.isCommonJs && draft.language !== 'js') {
      const {
        code,
        maps,
        dependsOn = [],
      } = draft.mappingErrors(() => compiler.toJavaScript(module, draft.code, draft.language));
      dependsOn.forEach(draft.dependsOn);
      Object.assign(draft, { code, maps: [...maps, ...draft.maps] });
    }
    draft.language = 'js';
    yield* draft.transform(plugins, 'script');
  }
  const { compiled, ...rules } = draft.isCommonJs
    ? { compiled: plainCommonJs(draft.code), native: false, mode: 'require' as const }
    : draft.mappingErrors(() => compiler.compile(module, draft.code, draft.language, draft.dependsOn));
  const built: Built = {
    form: draft.isCommonJs ? 'plain' : 'compiled',
    compiled: { ...compiled, maps: [...compiled.maps, ...draft.maps] },
    ...rules,
    uses: usesOf(compiled),
    meta: draft.meta,
    dependsOn: fingerprints.take(draft.paths),
  };
  return { built, wasLoaded, storable: draft.storable };
}
