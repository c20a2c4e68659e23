import type { LoaderPlugin } from '@tapstack/loader/internal';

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

/** Adds `import.meta.env`, and in the test file `import.meta.vitest`, which `apiFor` gives. */
export function importMetaPlugin(env: object, apiFor: (file: string) => unknown): LoaderPlugin {
  return {
    name: 'vitest-import-meta',
    cacheKey: '',
    appliesTo: () => false,
    importMeta(meta, { file, external }) {
      if (!external) Object.assign(meta, { env, vitest: apiFor(file) });
    },
  };
}
