import type { TransformOptions, TransformResult } from 'oxc-transform';
import { library } from '../platform/libraries.js';
import type { JavaScript } from './compiled.js';
import type { Settings } from './settings.js';
import { firstError, fromOxc } from './syntax.js';

export interface Transpiled extends JavaScript {
  /** The source has legacy decorators, or may have. */
  decorated: boolean;
  /** oxc left part of the work undone. */
  partial: boolean;
}

/** Strips types and lowers JSX, `using` and legacy decorators with oxc, which sees one file at a time. */
export function transpile(file: string, source: string, settings: Settings): Transpiled {
  const options: TransformOptions = {
    lang: settings.typescript ? settings.language : 'jsx',
    target: 'es2025',
    sourcemap: true,
    define: settings.define,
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
  const mayDrop = settings.legacyDecorators && 'usingCtx' in result.helpersUsed && source.includes('@');
  return {
    code: result.code,
    maps: [result.map?.mappings ?? ''],
    decorated: mayDrop || 'decorate' in result.helpersUsed,
    partial: mayDrop || result.errors.some((warning) => warning.message.startsWith('Namespaces exporting')),
  };
}
