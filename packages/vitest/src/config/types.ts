// The parts of a Vite config that are read here.

export type AliasOption = Record<string, string> | { find: string | RegExp; replacement: unknown }[];
type OneOrMany<Item> = Item | Item[];

export interface ResolveConfig {
  alias?: AliasOption;
  conditions?: string[];
  mainFields?: string[];
  extensions?: string[];
  dedupe?: string[];
  tsconfigPaths?: boolean;
  noExternal?: true | OneOrMany<string | RegExp>;
  external?: true | string[];
  [option: string]: unknown;
}

export interface CoverageConfig {
  enabled?: boolean;
  include?: string[];
  exclude?: string[];
  all?: boolean;
  reportsDirectory?: string;
  reporter?: OneOrMany<string | [string, object?]>;
  thresholds?: Record<string, unknown>;
  [option: string]: unknown;
}

export interface TestConfig {
  name?: string | { label: string };
  root?: string;
  dir?: string;
  mode?: string;
  include?: string[];
  exclude?: string[];
  includeSource?: string[];
  projects?: unknown[];
  workspace?: string | unknown[];
  alias?: AliasOption;
  globals?: boolean;
  environment?: string;
  environmentMatchGlobs?: [glob: string, environment: string][];
  environmentOptions?: Record<string, unknown>;
  env?: Record<string, unknown>;
  provide?: Record<string, unknown>;
  setupFiles?: OneOrMany<string>;
  globalSetup?: OneOrMany<string>;
  snapshotSerializers?: string[];
  snapshotFormat?: Record<string, unknown>;
  snapshotEnvironment?: string;
  update?: boolean | 'all' | 'new' | 'none';
  testTimeout?: number;
  hookTimeout?: number;
  maxConcurrency?: number;
  allowOnly?: boolean;
  retry?: number | { count?: number; delay?: number; condition?: unknown };
  fakeTimers?: Record<string, unknown>;
  chaiConfig?: Record<string, unknown>;
  sequence?: {
    hooks?: string;
    setupFiles?: string;
    concurrent?: boolean;
    shuffle?: boolean | { files?: boolean; tests?: boolean };
    seed?: number;
    [option: string]: unknown;
  };
  css?:
    | boolean
    | {
        include?: OneOrMany<RegExp>;
        exclude?: OneOrMany<RegExp>;
        modules?: { classNameStrategy?: 'stable' | 'scoped' | 'non-scoped' };
      };
  deps?: { inline?: true | (string | RegExp)[]; moduleDirectories?: string[]; [option: string]: unknown };
  server?: { deps?: { inline?: true | (string | RegExp)[]; external?: (string | RegExp)[] } };
  coverage?: CoverageConfig;
  reporters?: OneOrMany<string | [string, { outputFile?: string }?] | object>;
  outputFile?: string | Record<string, string>;
  browser?: { enabled?: boolean };
  typecheck?: { enabled?: boolean; only?: boolean };
  execArgv?: string[];
  pool?: unknown;
  poolOptions?: Record<string, { execArgv?: string[]; singleFork?: boolean; singleThread?: boolean }>;
  maxWorkers?: number | string;
  [option: string]: unknown;
}

export interface VitePlugin {
  name: string;
  [hook: string]: unknown;
}

export interface ViteConfig {
  root?: string;
  mode?: string;
  extends?: string | boolean;
  plugins?: unknown[];
  define?: Record<string, unknown>;
  assetsInclude?: OneOrMany<string | RegExp>;
  publicDir?: string | false;
  build?: { assetsInlineLimit?: unknown };
  envDir?: string | false;
  envPrefix?: OneOrMany<string>;
  resolve?: ResolveConfig;
  ssr?: ResolveConfig & { resolve?: ResolveConfig };
  environments?: Record<string, { resolve?: ResolveConfig }>;
  esbuild?: false | Record<string, unknown>;
  oxc?: false | Record<string, unknown>;
  test?: TestConfig;
  [option: string]: unknown;
}

/** A project as its config declares it, before any plugin has had its say. */
export interface DeclaredProject {
  name: string | undefined;
  root: string;
  mode: string;
  configFile: string | undefined;
  config: ViteConfig;
}

export function toArray<Item>(value: OneOrMany<Item> | undefined | null): Item[] {
  return value === undefined || value === null ? [] : Array.isArray(value) ? value : [value];
}
