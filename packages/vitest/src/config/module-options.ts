// What a config says about finding and compiling modules.
import { resolve as resolvePath } from 'node:path';
import { isRecord } from '@tapstack/inlined/is-record';
import picomatch from 'picomatch';
import type { Alias, CssOptions, ModuleOptions, Target } from '../project/options.js';
import { type Pattern, toPattern } from '../project/pattern.js';
import { aliasList } from './merge-config.js';
import {
  type DeclaredProject,
  type ResolveConfig,
  type TestConfig,
  toArray,
  type ViteConfig,
  type VitePlugin,
} from './types.js';

const portable = (rule: string | RegExp): string | Pattern =>
  typeof rule === 'string' ? rule : toPattern(rule);
const EVERYTHING: Pattern = { source: '', flags: '' };

export function cssOptions({ css }: TestConfig): CssOptions {
  if (typeof css === 'boolean')
    return { include: css ? [EVERYTHING] : [], exclude: [], classNames: 'stable' };
  return {
    include: toArray(css?.include).map(toPattern),
    exclude: toArray(css?.exclude).map(toPattern),
    classNames: css?.modules?.classNameStrategy ?? 'stable',
  };
}

/** Since Vite 6, the top-level conditions and main fields are the client's alone. */
function listFor(
  key: 'conditions' | 'mainFields',
  target: Target,
  config: ViteConfig,
  viteMajor: number,
): string[] {
  const shared = target === 'client' || viteMajor < 6 ? config.resolve : undefined;
  const places = [
    shared,
    target === 'ssr' ? config.ssr?.resolve : undefined,
    config.environments?.[target]?.resolve,
  ];
  return places.flatMap((place) => place?.[key] ?? []);
}

function conditionsFor(target: Target, config: ViteConfig, viteMajor: number): string[] {
  const stage = process.env.NODE_ENV === 'production' ? 'production' : 'development';
  const own = listFor('conditions', target, config, viteMajor).filter(
    (name) => name !== 'development|production',
  );
  return [...new Set([...own, 'node', stage])];
}

function jsxOfEsbuild(options: Record<string, unknown>): Record<string, unknown> {
  const raw = typeof options.tsconfigRaw === 'string' ? JSON.parse(options.tsconfigRaw) : options.tsconfigRaw;
  const automatic = options.jsxDev === false ? 'react-jsx' : 'react-jsxdev';
  return {
    ...(isRecord(raw) && isRecord(raw.compilerOptions) ? raw.compilerOptions : {}),
    ...(options.jsx === 'automatic' && { jsx: automatic }),
    ...(options.jsx === 'transform' && { jsx: 'react' }),
    jsxImportSource: options.jsxImportSource,
    jsxFactory: options.jsxFactory,
    jsxFragmentFactory: options.jsxFragment,
  };
}

function jsxOfOxc({ jsx, decorator }: Record<string, unknown>): Record<string, unknown> {
  const { runtime, development, importSource, pragma, pragmaFrag } = isRecord(jsx)
    ? jsx
    : ({} as Record<string, unknown>);
  const automatic = development === false ? 'react-jsx' : 'react-jsxdev';
  return {
    jsx: runtime && (runtime === 'classic' ? 'react' : automatic),
    jsxImportSource: importSource,
    jsxFactory: pragma,
    jsxFragmentFactory: pragmaFrag,
    experimentalDecorators: isRecord(decorator) ? decorator.legacy : undefined,
    emitDecoratorMetadata: isRecord(decorator) ? decorator.emitDecoratorMetadata : undefined,
  };
}

function compilerOptions({ esbuild, oxc }: ViteConfig, viteMajor: number): Record<string, unknown> {
  // esbuild, which Vite used before version 8, writes no metadata.
  const layers = [
    viteMajor < 8 ? { emitDecoratorMetadata: false, assignFieldsWithoutTarget: true } : {},
    jsxOfEsbuild(esbuild || {}),
    jsxOfOxc(oxc || {}),
  ];
  return Object.fromEntries(layers.flatMap(Object.entries).filter(([, value]) => value !== undefined));
}

function inlined({ test, ssr, resolve, environments }: ViteConfig): ModuleOptions['inline'] {
  const places: (ResolveConfig | undefined)[] = [ssr, resolve, environments?.ssr?.resolve];
  const lists = [test?.server?.deps?.inline, test?.deps?.inline, ...places.map((place) => place?.noExternal)];
  if (lists.includes(true)) return true;
  // Vite's own lists take `*` for any part of a name.
  const withWildcard = (rule: string | RegExp): string | RegExp =>
    typeof rule === 'string' && rule.includes('*')
      ? new RegExp(`/node_modules/${rule.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replace(/\*+/g, '.*')}`)
      : rule;
  return lists
    .flatMap((list) => toArray(list as string | RegExp | undefined))
    .map(withWildcard)
    .map(portable);
}

function assetOptions({ root, config }: DeclaredProject, viteMajor: number): ModuleOptions['assets'] {
  const { assetsInclude, build, publicDir } = config;
  const limit = typeof build?.assetsInlineLimit === 'number' ? build.assetsInlineLimit : 4_096;
  return {
    include: toArray(assetsInclude).map((rule) =>
      toPattern(typeof rule === 'string' ? picomatch.makeRe(rule, { dot: true }) : rule),
    ),
    inlineLimit: viteMajor < 6 ? 0 : limit,
    publicFolder: resolvePath(root, publicDir || 'public'),
  };
}

export function moduleOptions(
  project: DeclaredProject,
  plugins: VitePlugin[],
  viteMajor: number,
): ModuleOptions {
  const { config } = project;
  const { test = {}, resolve = {} } = config;
  const aliases = [...aliasList(test.alias), ...aliasList(resolve.alias)];
  const hasOwnResolver = aliases.some(
    (alias) => typeof alias.replacement !== 'string' || 'customResolver' in alias,
  );
  const perTarget = (list: (target: Target) => string[]) => ({ client: list('client'), ssr: list('ssr') });
  const folders = ['node_modules', ...(test.deps?.moduleDirectories ?? [])];
  return {
    aliases: hasOwnResolver
      ? []
      : aliases.map(({ find, replacement }) => ({ find: portable(find), replacement }) as Alias),
    conditions: perTarget((target) => conditionsFor(target, config, viteMajor)),
    mainFields: perTarget((target) => [...listFor('mainFields', target, config, viteMajor), 'main']),
    extensions: resolve.extensions ?? ['.mjs', '.js', '.mts', '.ts', '.jsx', '.tsx', '.json'],
    dedupe: resolve.dedupe ?? [],
    tsconfigPaths: resolve.tsconfigPaths === true,
    compilerOptions: compilerOptions(config, viteMajor),
    jsxInject: { ...(config.esbuild || {}), ...(config.oxc || {}) }.jsxInject as string | undefined,
    inline: inlined(config),
    external: (test.server?.deps?.external ?? []).map(portable),
    moduleDirectories: [...new Set(folders.map((folder) => `/${folder}/`.replace(/\/+/g, '/')))],
    css: cssOptions(test),
    assets: assetOptions(project, viteMajor),
    hooks: {
      resolve: hasOwnResolver || plugins.some((plugin) => plugin.resolveId),
      transform: plugins.some((plugin) => plugin.load || plugin.transform),
    },
  };
}
