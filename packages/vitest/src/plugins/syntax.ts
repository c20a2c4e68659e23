import { lazyRequire } from '@tapstack/inlined/lazy-require';
import { type LoaderPlugin, RUN_IMPORTS } from '@tapstack/loader/internal';
import type { ProjectOptions } from '../project/options.js';
import type { rewrite } from '../rewrite/rewrite.js';
import { aliaser } from './aliases.js';

const HAS_WORK =
  /\b(?:vi|vitest)\s*\.\s*(?:mock|unmock|doMock|doUnmock|hoisted)\s*[(<]|\bimport\.meta\.glob\b/;

/** esbuild's default is the classic runtime, so under Vite a file that names its factory need not ask for that. */
function withClassicPragma(code: string): string {
  return code.includes('@jsxRuntime')
    ? code
    : code.replace(/(?<=^\s*(?:\/\*+|\*|\/\/) *)@jsx /m, '@jsxRuntime classic $&');
}

/** Hoists `vi.mock` and its kin above the imports, and expands `import.meta.glob`. */
export function syntaxPlugin(options: ProjectOptions): LoaderPlugin {
  const { root, install, modules } = options;
  const jsxInject = modules.hooks.transform ? undefined : modules.jsxInject;
  return {
    name: 'vitest-syntax',
    cacheKey: JSON.stringify([1, root, install.major, modules.aliases, jsxInject]),
    appliesTo: ({ external, file }) => !external && /\.[cm]?[jt]sx?$/.test(file),
    transform(source, { file }, { language, dependsOn }) {
      // Imports are hoisted, so at the end this one moves no line.
      const injected = jsxInject && file.endsWith('x') ? `${source}\n${jsxInject}` : source;
      const code =
        file.endsWith('x') && !modules.compilerOptions.jsx ? withClassicPragma(injected) : injected;
      if (!HAS_WORK.test(code)) return code === source ? undefined : { code, language };
      const rewriter = lazyRequire<{ rewrite: typeof rewrite }>(import.meta.url, './rewrite.cjs');
      const context = {
        file,
        root,
        major: install.major,
        runImports: RUN_IMPORTS,
        applyAlias: aliaser(options),
        dependsOn,
      };
      return { language, ...(rewriter.rewrite(code, language ?? 'jsx', context) ?? { code }) };
    },
  };
}
