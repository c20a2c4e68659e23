import type { TransformOptions, TransformResult } from 'oxc-transform';
import { library } from '../libraries.js';
import { TYPESCRIPT } from '../resolve/resolver.js';
import type { Settings } from './settings.js';
import { firstError, fromOxc, syntaxError } from './syntax.js';

/** JavaScript that still has its `import` and `export` statements. */
export interface Transpiled {
  code: string;
  map: string;
}

export function languageOf(file: string): 'ts' | 'tsx' | 'jsx' {
  return TYPESCRIPT.test(file) ? (file.endsWith('x') ? 'tsx' : 'ts') : 'jsx';
}

/** Strips types and lowers JSX, `using` and legacy decorators. `partial` is set if oxc couldn't do it all. */
export function transpile(
  file: string,
  source: string,
  settings: Settings,
): Transpiled & { partial: boolean } {
  const options: TransformOptions = {
    lang: languageOf(file),
    target: 'es2025',
    sourcemap: true,
    jsx: { ...settings.jsx, pure: false, throwIfNamespace: false },
    assumptions: { setPublicClassFields: settings.assignFields },
    typescript: {
      onlyRemoveTypeImports: settings.keepImports,
      removeClassFieldsWithoutInitializer: settings.assignFields,
      jsxPragma: settings.jsx.pragma,
      jsxPragmaFrag: settings.jsx.pragmaFrag,
    },
    decorator: {
      legacy: settings.legacyDecorators,
      emitDecoratorMetadata: settings.decoratorMetadata,
      strictNullChecks: settings.strictNullChecks,
    },
  };
  const attempt = (sourceType: TransformOptions['sourceType']): TransformResult =>
    library('oxc-transform').transformSync(file, source, { ...options, sourceType });

  let result = attempt(settings.module ? 'module' : 'unambiguous');
  const error = firstError(result.errors);
  if (error) {
    // Only CommonJS may `return` at the top level.
    if (!settings.module) result = attempt('commonjs');
    if (firstError(result.errors)) throw fromOxc(file, source, error);
  }
  // Beside a top-level `using`, oxc drops legacy decorators without a word.
  const mayDrop =
    settings.legacyDecorators && /^try \{\n\tvar _usingCtx/m.test(result.code) && source.includes('@');
  const partial =
    mayDrop || result.errors.some((warning) => warning.message.startsWith('Namespaces exporting'));
  return { code: result.code, map: result.map?.mappings ?? '', partial };
}

/** swc is slow to start, so it gets only what oxc lacks: standard decorators, and variables in namespaces. */
export function transpileWithSwc(file: string, source: string, settings: Settings): Transpiled {
  const { typescript, legacyDecorators } = settings;
  const jsx = languageOf(file) !== 'ts';
  const options = {
    filename: file,
    swcrc: false,
    sourceMaps: true,
    inputSourceMap: false,
    isModule: settings.module || 'unknown',
    jsc: {
      target: 'es2024',
      keepClassNames: true,
      parser: typescript
        ? { syntax: 'typescript', tsx: jsx, decorators: true }
        : {
            syntax: 'ecmascript',
            jsx,
            decorators: true,
            decoratorsBeforeExport: true,
            autoAccessors: true,
            explicitResourceManagement: true,
          },
      transform: {
        ...(legacyDecorators ? { legacyDecorator: true } : { decoratorVersion: '2023-11' }),
        decoratorMetadata: settings.decoratorMetadata,
        useDefineForClassFields: !settings.assignFields,
        verbatimModuleSyntax: settings.keepImports,
        react: JSON.parse(JSON.stringify(settings.jsx)),
      },
      experimental: { keepImportAttributes: true },
    },
  };
  try {
    const { code, map } = library('@swc/wasm').transformSync(source, options as never);
    return { code, map: JSON.parse(map ?? '{}').mappings ?? '' };
  } catch (error) {
    const text = String(error);
    const at = /:(\d+):(\d+)\]/.exec(text);
    const message = /^\s*[x×] (.*)/m.exec(text)?.[1] ?? text;
    throw syntaxError(file, message, at ? `${file}:${at[1]}:${at[2]}` : undefined);
  }
}
