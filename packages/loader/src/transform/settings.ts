import { isRecord } from '@tapstack/inlined/is-record';
import { isInstalled } from '../resolve/folders.js';
import { type Mode, type Resolver, TYPESCRIPT } from '../resolve/resolver.js';
import type { Language } from '../seams/plugin.js';
import type { Semantics } from '../seams/semantics.js';
import { compilerVersion, defaultsOf, isBuiltBy, runsUnbundled } from './build-setup.js';

/** What a front end or a plugin has to say about how a file is compiled. */
export interface CompileOptions {
  /** `node` follows a full `tsc` build. The others compile each file alone, as Vite and Babel do. */
  semantics?: Semantics;
  /**
   * Overrides the tsconfig. Also `define`, with code for each expression, `tsconfig: false` to read none, and
   * `assignFieldsWithoutTarget`, which is Vite's default before version 8.
   */
  compilerOptions?: Record<string, unknown>;
  /** In place of what the extension says. */
  language?: Language;
  /** It is a dependency. The default goes by its path. */
  installed?: boolean;
}

/** Everything in the configuration that decides what a file is turned into. It survives JSON. */
export interface Settings {
  language: Language;
  typescript: boolean;
  installed: boolean;
  /** The result must behave as the output of a full `tsc` build does. */
  likeTsc: boolean;
  /** A namespace lists its names as they are declared, as under Vite, and not sorted. */
  declaredOrder: boolean;
  /** By its extension or its package's `type`. Other files are CommonJS unless they use module syntax. */
  module: boolean;
  /** TypeScript would leave its `import` statements as they are, for a bundler, and not turn them into `require`. */
  bundled: boolean;
  /** TypeScript would emit CommonJS. */
  commonjs: boolean;
  /** The condition that `import()` goes by, since TypeScript may turn it into `require`. */
  dynamicMode: Mode;
  /** The project's settings say that Node will run the file without a bundler. */
  unbundled: boolean;
  /** The version of the project's own TypeScript. */
  compiler?: string;
  /** In lower case. It is `es5` only if `tsc` really builds this file. */
  target: string;
  /** Even a file without imports and exports is strict. */
  strict: boolean;
  /** `esModuleInterop`: CommonJS output takes all of a CommonJS module for its default export. */
  interop: boolean;
  /** `isolatedModules`: TypeScript itself inlines no `const enum` of another file. */
  isolated: boolean;
  legacyDecorators: boolean;
  decoratorMetadata: boolean;
  strictNullChecks: boolean;
  assignFields: boolean;
  keepImports: boolean;
  jsx: {
    runtime: 'classic' | 'automatic';
    development?: boolean;
    importSource?: string;
    pragma?: string;
    pragmaFrag?: string;
  };
  define?: Record<string, string>;
}

type Options = Record<string, unknown>;

const BEFORE_FIELDS = /^es(?:[356]|201\d|202[01])$/;

function text(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** What a file's extension says that it is written in. */
export function languageOf(file: string): 'ts' | 'tsx' | 'jsx' {
  return TYPESCRIPT.test(file) ? (file.endsWith('x') ? 'tsx' : 'ts') : 'jsx';
}

function jsxOf(options: Options): Settings['jsx'] {
  const kind = text(options.jsx)?.toLowerCase();
  const classic =
    kind === 'react' || (!kind?.startsWith('react-jsx') && !options.jsxImportSource && options.jsxFactory);
  return classic
    ? { runtime: 'classic', pragma: text(options.jsxFactory), pragmaFrag: text(options.jsxFragmentFactory) }
    : {
        runtime: 'automatic',
        importSource: text(options.jsxImportSource),
        development: kind === 'react-jsxdev',
      };
}

/** Reads a file's settings from its name, its `package.json` and its tsconfig. */
export function settingsFor(file: string, resolver: Resolver, given: CompileOptions = {}): Settings {
  const { semantics = 'node', compilerOptions = {}, installed = isInstalled(file) } = given;
  const language = given.language ?? languageOf(file);
  const typescript = language === 'ts' || language === 'tsx';
  const likeTsc = semantics === 'node' && !installed;
  const readsNone = compilerOptions.tsconfig === false || (installed && /\.[cm]?js$/.test(file));
  const config = readsNone ? undefined : resolver.tsconfigs.for(file);
  const written = { ...config?.options, ...compilerOptions };
  const isBuilt = (): boolean => config !== undefined && isBuiltBy(config, file);
  const isCompiled =
    typescript || TYPESCRIPT.test(file) || (written.allowJs === true && 'outDir' in written && isBuilt());
  const compiler = likeTsc && isCompiled && config ? compilerVersion(config, resolver) : undefined;
  const options = { ...defaultsOf(compiler, written), ...written };

  const module = resolver.isModule(file);
  const kind = text(options.module)?.toLowerCase() ?? '';
  const namedCommonjs = /\.c[jt]s$/.test(file);
  const commonjs = likeTsc && isCompiled && !module && (namedCommonjs || /^(?:commonjs|node)/.test(kind));
  const target = text(options.target)?.toLowerCase() ?? 'esnext';
  const definesFields =
    options.assignFieldsWithoutTarget && !options.target ? false : !BEFORE_FIELDS.test(target);
  const legacyDecorators = options.experimentalDecorators === true;
  return {
    language,
    typescript,
    installed,
    likeTsc,
    declaredOrder: semantics === 'vite' && !installed,
    module,
    bundled: /^(?:es|preserve)/.test(kind) && !namedCommonjs,
    commonjs,
    dynamicMode: commonjs && kind === 'commonjs' ? 'require' : 'import',
    unbundled: likeTsc && runsUnbundled(file, config, resolver),
    compiler,
    target: /^es[35]$/.test(target) ? (compiler && isBuilt() ? 'es5' : 'es2015') : target,
    strict:
      typescript &&
      (options.moduleDetection === 'force' || (options.alwaysStrict ?? options.strict) === true),
    interop: options.esModuleInterop === true || !commonjs || !config?.covers(file),
    isolated: options.isolatedModules === true,
    legacyDecorators,
    decoratorMetadata: legacyDecorators && options.emitDecoratorMetadata === true,
    strictNullChecks: (options.strictNullChecks ?? options.strict) === true,
    assignFields: typescript && !(options.useDefineForClassFields ?? definesFields),
    keepImports: options.verbatimModuleSyntax === true || options.preserveValueImports === true,
    jsx: jsxOf(options),
    define: !installed && isRecord(options.define) ? (options.define as Record<string, string>) : undefined,
  };
}
