/**
 * For a package that is listed here: which folders of its `src` each folder may import. Every folder needs a row.
 * The files directly under `src` are entries and may import any folder. Only a row with `'.'` may import them.
 */
export const allowedFolders: Record<string, Record<string, readonly string[]>> = {
  loader: {
    platform: [],
    seams: [],
    children: [],
    plugins: ['platform', 'seams'],
    cache: ['platform'],
    stack: ['seams'],
    resolve: ['platform', 'seams'],
    transform: ['platform', 'seams', 'stack', 'resolve'],
    modules: ['platform', 'seams', 'children', 'cache', 'stack', 'resolve', 'transform'],
    link: ['platform', 'seams', 'cache', 'resolve', 'transform', 'modules'],
  },
  sql: {
    values: [],
    statement: ['.'],
    dialects: ['.', 'statement', 'values'],
    tables: ['.', 'dialects', 'statement', 'values'],
    drivers: ['.', 'dialects', 'statement', 'values'],
    pool: ['.', 'dialects', 'drivers', 'statement', 'tables'],
    worker: ['.', 'drivers', 'pool', 'statement'],
    stores: ['.', 'pool', 'statement', 'tables'],
  },
  vitest: {
    project: [],
    rewrite: ['project'],
    'vite-client': ['project'],
    plugins: ['project', 'rewrite', 'vite-client'],
    config: ['project', 'plugins', 'vite-client'],
    'vite-thread': ['project', 'config', 'vite-client'],
    worker: ['project', 'vite-client'],
    standalone: ['project', 'worker'],
  },
  jest: {
    problems: [],
    config: ['problems'],
    libraries: ['config'],
    environment: ['problems', 'config', 'libraries'],
    modules: ['problems', 'config', 'libraries'],
    transform: ['problems', 'config', 'modules'],
    api: ['problems', 'config', 'libraries', 'modules'],
    run: ['problems', 'config', 'libraries', 'environment', 'modules', 'transform', 'api'],
  },
  runner: {
    platform: [],
    problems: ['platform'],
    protocol: ['platform', 'problems'],
    engine: ['platform', 'problems', 'protocol'],
    api: ['platform', 'problems', 'protocol', 'engine'],
    inputs: [],
    worker: ['inputs', 'platform', 'problems', 'protocol', 'engine', 'api'],
    host: ['inputs', 'platform', 'problems', 'protocol'],
  },
};
