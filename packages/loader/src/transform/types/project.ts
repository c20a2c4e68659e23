import { dirname, join, resolve } from 'node:path';
import type TypeScript from 'typescript';
import { kindOf, readTextIfThere, realPath, withRealFs } from '../../platform/disk.js';
import { isInstalled } from '../../resolve/folders.js';
import { type Resolver, TYPESCRIPT } from '../../resolve/resolver.js';
import { DECLARATIONS } from '../../resolve/search.js';
import type { Tsconfig } from '../../resolve/tsconfig.js';
import type { JavaScript } from '../compiled.js';
import { emit, resolvedModule } from './emit.js';
import type { Api } from './options.js';

/** What one file led the compiler to: other files, and paths that it read or missed on the way. */
interface Leads {
  files: Set<string>;
  paths: Set<string>;
}

/** Past so many files of an installed package, its `package.json` stands for the rest. That keeps warm runs quick. */
const FILES_OF_A_PACKAGE = 16;
const PACKAGE = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const AUGMENTS = /\bdeclare\s+(?:global|module)\b/;

/** Compiles the files of one tsconfig with their types, and says what each result depends on. */
export class Project {
  readonly #ts: Api;
  readonly #resolver: Resolver;
  readonly #config: Tsconfig | undefined;
  readonly #options: TypeScript.CompilerOptions;
  readonly #listed: string[];
  readonly #sources = new Map<string, TypeScript.SourceFile | undefined>();
  readonly #leads = new Map<string, Leads>();
  readonly #resolved = new Map<
    string,
    { module: TypeScript.ResolvedModuleFull | undefined; paths: string[] }
  >();
  #last: { key: string; program: TypeScript.Program; hasAll: boolean } | undefined;
  #manifests: TypeScript.ModuleResolutionCache | undefined;

  constructor(ts: Api, config: Tsconfig | undefined, resolver: Resolver) {
    this.#ts = ts;
    this.#resolver = resolver;
    this.#config = config;
    const host = { ...ts.sys, readFile: readTextIfThere, onUnRecoverableConfigFileDiagnostic() {} };
    const parsed = config && withRealFs(() => ts.getParsedCommandLineOfConfigFile(config.file, {}, host));
    this.#options = parsed?.options ?? { types: [] };
    this.#listed = parsed?.fileNames ?? [];
  }

  /** With `whole`, any file of the project may declare a global name. Otherwise only its declaration files may. */
  emit(file: string, text: string, overrides: TypeScript.CompilerOptions, whole: boolean): JavaScript {
    const ts = this.#ts;
    const { Classic, Bundler } = ts.ModuleResolutionKind;
    const given = this.#options.moduleResolution;
    const options = {
      ...this.#options,
      ...overrides,
      moduleResolution: given === undefined || given === Classic ? Bundler : given,
    };
    const key = JSON.stringify(overrides);
    const last = this.#last?.key === key ? this.#last : undefined;
    let program = last?.program;
    if (program?.getSourceFile(file)?.text !== text || (whole && !last?.hasAll)) {
      // Each program takes a while, so the second holds the whole project, and serves the files that follow.
      const hasAll = whole || this.#last !== undefined;
      const roots = hasAll ? this.#listed : this.#listed.filter((path) => DECLARATIONS.test(path));
      const names = roots.some((root) => resolve(root) === file) ? roots : [...roots, file];
      program = withRealFs(() =>
        ts.createProgram(names, options, this.#host(options, file, text), last?.program),
      );
      this.#last = { key, program, hasAll };
    }
    const source = program.getSourceFile(file) as TypeScript.SourceFile;
    return { ...emit(ts, program, source, file), dependsOn: this.#dependencies(program, file, whole) };
  }

  #host(options: TypeScript.CompilerOptions, file: string, text: string): TypeScript.CompilerHost {
    const ts = this.#ts;
    this.#manifests ??= ts.createModuleResolutionCache('/', (path) => path, options);
    return {
      ...ts.createCompilerHost(options),
      getModuleResolutionCache: () => this.#manifests,
      readFile: readTextIfThere,
      getCurrentDirectory: () => this.#config?.folder ?? dirname(file),
      jsDocParsingMode: ts.JSDocParsingMode?.ParseForTypeInfo,
      getSourceFile: (name, format) => {
        const path = resolve(name);
        const known = this.#sources.get(path);
        if (known && (path !== file || known.text === text)) return known;
        const content = path === file ? text : readTextIfThere(path);
        const source = content === undefined ? undefined : ts.createSourceFile(name, content, format);
        this.#sources.set(path, source);
        return source;
      },
      resolveModuleNameLiterals: (literals, from, _reference, _options, source) =>
        literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(source, literal, options);
          return { resolvedModule: this.#resolve(literal.text, resolve(from), mode, options) };
        }),
    };
  }

  #resolve(
    specifier: string,
    from: string,
    mode: TypeScript.ResolutionMode,
    options: TypeScript.CompilerOptions,
  ): TypeScript.ResolvedModuleFull | undefined {
    const key = `${mode} ${dirname(from)}\0${specifier}`;
    const found = this.#resolved.get(key) ?? this.#lookUp(specifier, from, mode, options);
    this.#resolved.set(key, found);
    const leads = this.#leads.get(from) ?? { files: new Set(), paths: new Set() };
    this.#leads.set(from, leads);
    if (found.module) leads.files.add(resolve(found.module.resolvedFileName));
    if (!isInstalled(from)) for (const path of found.paths) leads.paths.add(path);
    return found.module;
  }

  #lookUp(
    specifier: string,
    from: string,
    mode: TypeScript.ResolutionMode,
    options: TypeScript.CompilerOptions,
  ): { module: TypeScript.ResolvedModuleFull | undefined; paths: string[] } {
    const ts = this.#ts;
    const paths: string[] = [];
    const noting = (exists: boolean, path: string): boolean => {
      if (!exists) paths.push(resolve(path));
      return exists;
    };
    const host: TypeScript.ModuleResolutionHost = {
      fileExists: (path) => noting(this.#resolver.folders.file(resolve(path)) !== undefined, path),
      directoryExists: (path) => noting(kindOf(path) !== undefined, path),
      realpath: (path) => realPath(path) ?? path,
      readFile(path) {
        paths.push(resolve(path));
        return readTextIfThere(path);
      },
    };
    const { resolvedModule: theirs } = ts.resolveModuleName(
      specifier,
      from,
      options,
      host,
      isInstalled(from) ? this.#manifests : undefined,
      undefined,
      mode,
    );
    if (theirs || isInstalled(from)) return { module: theirs, paths };
    // We also find what TypeScript doesn't, such as the source of a package that has yet to be built.
    const own = this.#resolver.resolve(specifier, from, 'import');
    if (typeof own !== 'string' || !TYPESCRIPT.test(own)) return { module: undefined, paths };
    return { module: resolvedModule(own), paths };
  }

  /** All that the file imports, directly or not, and all that declares something global. The nearest come first. */
  #dependencies(program: TypeScript.Program, file: string, whole: boolean): string[] {
    const files = new Set([file]);
    const paths = new Set(this.#config?.read);
    const follow = (): void => {
      for (const path of files) {
        for (const lead of this.#leads.get(path)?.files ?? []) files.add(lead);
        for (const lead of this.#leads.get(path)?.paths ?? []) paths.add(lead);
      }
    };
    follow();
    for (const source of program.getSourceFiles()) {
      const path = resolve(source.fileName);
      const isLibrary = program.isSourceFileDefaultLibrary(source);
      if (isLibrary) paths.add(join(dirname(path), '..', 'package.json'));
      else if (whole || !this.#ts.isExternalModule(source) || AUGMENTS.test(source.text)) files.add(path);
    }
    follow();
    // A file that is added to the project may be the one that declares the name.
    if (whole) for (const path of this.#listed) paths.add(dirname(resolve(path)));

    const counts = new Map<string, number>();
    for (const path of files) {
      const home = PACKAGE.exec(path)?.[0];
      const count = home === undefined ? 0 : (counts.get(home) ?? 0) + 1;
      if (home !== undefined) counts.set(home, count);
      paths.add(home !== undefined && count > FILES_OF_A_PACKAGE ? join(home, 'package.json') : path);
    }
    paths.delete(file);
    return [...paths];
  }
}
