import { join } from 'node:path';
import type TypeScript from 'typescript';
import { library, loadPackage } from '../../platform/libraries.js';
import type { Folders } from '../../resolve/folders.js';
import type { Settings } from '../settings.js';

export type Api = typeof TypeScript;

/** The project's own TypeScript if it is version 5 or 6, which can be called from JavaScript, or else ours. */
export function compilerFor(folder: string, { compiler = '' }: Settings, folders: Folders): Api {
  const home = /^[56]\./.test(compiler) ? folders.installed('typescript', folder) : undefined;
  return home ? (loadPackage(join(home, 'lib', 'typescript.js')) as Api) : library('typescript');
}

/** What the source has that limits how it can be emitted. */
export interface Shape {
  topLevelAwait: boolean;
  /** `export =`, or `import a = require()` */
  assignsExports: boolean;
  importsByRequire: boolean;
}

function targetOf(ts: Api, { target, likeTsc }: Settings, { topLevelAwait }: Shape): TypeScript.ScriptTarget {
  const { ES2017, ES2022 } = ts.ScriptTarget;
  const wanted = ts.convertCompilerOptionsFromJson({ target }, '').options.target ?? ES2022;
  // A later target would leave decorators and `using` to Node.
  return likeTsc ? Math.min(Math.max(wanted, topLevelAwait ? ES2017 : 0), ES2022) : ES2022;
}

/** Imports and exports stay as they are where possible, so that they take the same way as in every other file. */
function moduleOf(ts: Api, { module }: Settings, shape: Shape): TypeScript.ModuleKind {
  const { CommonJS, ESNext, Preserve } = ts.ModuleKind;
  // `Preserve` came with version 5.4.
  const needsCommonjs = shape.assignsExports || (shape.importsByRequire && Preserve === undefined);
  return needsCommonjs && !module ? CommonJS : (Preserve ?? ESNext);
}

/** The options that make TypeScript emit one file's JavaScript and map, whatever else the project has it do. */
export function emitOptions(ts: Api, settings: Settings, shape: Shape): TypeScript.CompilerOptions {
  const { runtime, development, importSource, pragma, pragmaFrag } = settings.jsx;
  const { React, ReactJSX, ReactJSXDev } = ts.JsxEmit;
  return {
    target: targetOf(ts, settings, shape),
    module: moduleOf(ts, settings, shape),
    jsx: runtime === 'classic' ? React : development ? ReactJSXDev : ReactJSX,
    jsxImportSource: importSource,
    jsxFactory: pragma,
    jsxFragmentFactory: pragmaFrag,
    experimentalDecorators: settings.legacyDecorators,
    emitDecoratorMetadata: settings.decoratorMetadata,
    strictNullChecks: settings.strictNullChecks,
    useDefineForClassFields: !settings.assignFields,
    verbatimModuleSyntax: settings.keepImports,
    isolatedModules: settings.isolated || !settings.likeTsc,
    esModuleInterop: settings.interop,
    alwaysStrict: settings.strict,
    // JavaScript and tests may import a `const enum` as an object.
    preserveConstEnums: true,
    // Without it, ES5 takes a `Map` for an empty array, which `tsc` reports as a type error and we wouldn't.
    downlevelIteration: true,
    sourceMap: true,
    noCheck: true,
    suppressOutputPathCheck: true,
    ...Object.fromEntries(TURNED_OFF.map((name) => [name, undefined])),
  };
}

const TURNED_OFF = [
  'composite',
  'declaration',
  'declarationMap',
  'emitBOM',
  'emitDeclarationOnly',
  'importHelpers',
  'incremental',
  'inlineSourceMap',
  'inlineSources',
  'noEmit',
  'noEmitHelpers',
  'noEmitOnError',
  'outDir',
  'outFile',
  'rewriteRelativeImportExtensions',
  'traceResolution',
];
