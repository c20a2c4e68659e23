import type { LoaderPlugin } from '@tapstack/loader/internal';
import { valueOfDefine } from '../project/define.js';

const SWITCHES = ['DEV', 'PROD', 'SSR'];

/** `import.meta.env`: a view of `process.env`, in which Vite's three switches are booleans. */
export function createMetaEnv(): Record<string, unknown> {
  return new Proxy(process.env, {
    get: (_, name) =>
      typeof name !== 'string'
        ? undefined
        : SWITCHES.includes(name)
          ? !!process.env[name]
          : process.env[name],
    set: (_, name, value) =>
      Reflect.set(process.env, name, SWITCHES.includes(name as string) ? (value ? '1' : '') : value),
  });
}

/** Code for a page gets `import.meta.hot`, though nothing is ever replaced. */
function hotContext(): object {
  const methods = [
    'accept',
    'acceptExports',
    'dispose',
    'prune',
    'decline',
    'invalidate',
    'on',
    'off',
    'send',
  ];
  return { data: {}, ...Object.fromEntries(methods.map((name) => [name, () => {}])) };
}

/** Adds `import.meta.env`, what `define` puts on `import.meta`, and in the test file `import.meta.vitest`. */
export function importMetaPlugin(
  env: object,
  define: Record<string, string>,
  apiFor: (file: string) => unknown,
): LoaderPlugin {
  const defined = Object.entries(define).flatMap(([name, code]) => {
    const key = /^import\.meta\.(\w+)$/.exec(name)?.[1];
    return key ? [[key, valueOfDefine(name, code)]] : [];
  });
  return {
    name: 'vitest-import-meta',
    cacheKey: '',
    appliesTo: () => false,
    importMeta(meta, { file, external }) {
      if (!external)
        Object.assign(
          meta,
          { hot: process.env.SSR === '' ? hotContext() : undefined },
          Object.fromEntries(defined),
          { env, vitest: apiFor(file) },
        );
    },
  };
}
