// What the config reader tells the workers about a project. All of it survives JSON.
import type { Pattern } from './pattern.js';

/** The Vitest whose libraries the tests use. */
export interface VitestInstall {
  /** The package's folder. Undefined if only its libraries are installed. */
  folder: string | undefined;
  major: number;
}

/** Vite compiles for a DOM as `client`, and otherwise as `ssr`. */
export type Target = 'client' | 'ssr';

/** Where a project's config is, so that a thread can evaluate it again for the functions in it. */
export interface ConfigAddress {
  /** The run's root, its config file and its flags. */
  root: string;
  configFile: string | undefined;
  flags: Record<string, string | boolean>;
  /** Which of that config's projects. */
  index: number;
}

export interface Alias {
  find: string | Pattern;
  replacement: string;
}

export interface CssOptions {
  /** The style sheets that Vite processes. The rest are empty. */
  include: Pattern[];
  exclude: Pattern[];
  classNames: 'stable' | 'scoped' | 'non-scoped';
}

/** How a project's modules are found and compiled. */
export interface ModuleOptions {
  aliases: Alias[];
  conditions: Record<Target, string[]>;
  mainFields: Record<Target, string[]>;
  extensions: string[];
  /** Packages that always resolve from the root. */
  dedupe: string[];
  tsconfigPaths: boolean;
  compilerOptions: Record<string, unknown>;
  /** Code that starts each file with JSX. */
  jsxInject: string | undefined;
  inline: true | (string | Pattern)[];
  external: (string | Pattern)[];
  moduleDirectories: string[];
  css: CssOptions;
  /** More files to import as URLs, the size below which an SVG image is a `data:` URL, and Vite's `publicDir`. */
  assets: { include: Pattern[]; inlineLimit: number; publicFolder: string };
  /** Which hooks the project's Vite plugins have. */
  hooks: { resolve: boolean; transform: boolean };
}

/** The options that Vitest's runner library reads, under Vitest's own names. */
export interface RunnerOptions {
  name: string | undefined;
  globals: boolean;
  setupFiles: string[];
  snapshotSerializers: string[];
  testTimeout: number;
  hookTimeout: number;
  maxConcurrency: number;
  retry: number | { count?: number; delay?: number; condition?: Pattern | RegExp } | undefined;
  allowOnly: boolean | undefined;
  sequence: { hooks: string; setupFiles: string; concurrent?: boolean };
  chaiConfig: Record<string, unknown> | undefined;
  [option: string]: unknown;
}

export interface ProjectOptions {
  root: string;
  install: VitestInstall;
  address: ConfigAddress;
  modules: ModuleOptions;
  runner: RunnerOptions;
  /** `byPath` is Vitest 3's `environmentMatchGlobs`. */
  environment: { name: string; options: Record<string, unknown>; byPath: [Pattern, string][] };
  /** Vite's `define`: the code of each global. */
  define: Record<string, string>;
  /** Variables that the tests get. `defaults` give way to the real environment. */
  env: { defaults: Record<string, string>; overrides: Record<string, string> };
  snapshots: {
    format: Record<string, unknown>;
    update: 'all' | 'new' | 'none' | undefined;
    /** The module of a custom snapshot environment. */
    environment: string | undefined;
    hasResolvePath: boolean;
  };
  ignoreUnhandledErrors: boolean;
  hasOnUnhandledError: boolean;
  /** The config's `provide`. */
  provide: Record<string, unknown>;
  /** Added by the host: what the global set-ups provided, and a hash of all that the config read. */
  provided?: Record<string, unknown>;
  configDigest?: string;
}
