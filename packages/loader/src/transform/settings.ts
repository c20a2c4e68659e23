import { type Resolver, TYPESCRIPT } from '../resolve/resolver.js';

/** Everything but the source that decides what a file is turned into. */
export interface Settings {
  /** By its extension or its package's `type`. Other files are CommonJS unless they use module syntax. */
  module: boolean;
  /** TypeScript would leave its `import` statements as they are, for a bundler, and not turn them into `require`. */
  bundled: boolean;
  typescript: boolean;
  legacyDecorators: boolean;
  decoratorMetadata: boolean;
  strictNullChecks: boolean;
  assignFields: boolean;
  keepImports: boolean;
  jsx: { runtime: 'classic' | 'automatic'; importSource?: string; pragma?: string; pragmaFrag?: string };
}

function text(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

export function settingsFor(file: string, resolver: Resolver): Settings {
  const options = resolver.tsconfigs.for(file)?.options ?? {};
  const typescript = TYPESCRIPT.test(file);
  const legacyDecorators = options.experimentalDecorators === true;
  const beforeFields = /^es(?:[356]|201\d|202[01])$/i.test(text(options.target) ?? '');
  const classic =
    text(options.jsx)?.toLowerCase() === 'react' || (!options.jsxImportSource && options.jsxFactory);
  return {
    module: resolver.isModule(file),
    bundled: /^(?:es|preserve)/i.test(text(options.module) ?? '') && !/\.c[jt]s$/.test(file),
    typescript,
    legacyDecorators,
    decoratorMetadata: legacyDecorators && options.emitDecoratorMetadata === true,
    strictNullChecks: (options.strictNullChecks ?? options.strict) === true,
    assignFields: typescript && !(options.useDefineForClassFields ?? !beforeFields),
    keepImports: options.verbatimModuleSyntax === true || options.preserveValueImports === true,
    jsx: classic
      ? { runtime: 'classic', pragma: text(options.jsxFactory), pragmaFrag: text(options.jsxFragmentFactory) }
      : { runtime: 'automatic', importSource: text(options.jsxImportSource) },
  };
}
