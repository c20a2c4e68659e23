import { isBuiltin } from 'node:module';
import { delimiter, dirname, extname, isAbsolute, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isRecord } from '../is-record.js';
import { HELPERS, resolveHelper } from '../libraries.js';
import { Folders, isInstalled, type Manifest } from './folders.js';
import { followMap, matchPattern, splitPackage } from './subpaths.js';
import { settingPath, strings, type Tsconfig, Tsconfigs } from './tsconfig.js';

export type Mode = 'import' | 'require';

/** Why there is no such module, and the paths where one would have been taken. */
export interface Miss {
  advice: string;
  tried: string[];
}

interface Request extends Miss {
  conditions: ReadonlySet<string>;
  /** TypeScript means `a.ts` by `./a.js`, also when a stale `a.js` lies beside it. */
  prefersSource: boolean;
}

export const TYPESCRIPT = /\.(?:[cm]?ts|tsx)$/;
export const OWN_PACKAGE = /^(?:tapstack|@tapstack\/[^/]+)(?:\/|$)/;
const RELATIVE = /^\.\.?(?:[\\/]|$)/;
const SOURCE_FIRST = [
  '.ts',
  '.tsx',
  '.js',
  '.jsx',
  '.mts',
  '.mjs',
  '.cts',
  '.cjs',
  '.json',
  '.node',
  '.d.ts',
];
const SCRIPT_FIRST = ['.js', '.json', '.node', '.ts', '.tsx', '.jsx', '.mjs', '.mts', '.cjs', '.cts'];
const SOURCES: Record<string, string[]> = {
  '.js': ['.ts', '.tsx'],
  '.jsx': ['.tsx', '.ts'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
};

function conditionsOfNode(): string[] {
  const flags = `${process.execArgv.join(' ')} ${process.env.NODE_OPTIONS ?? ''}`;
  const given = [...flags.matchAll(/(?:^|\s)(?:--conditions[= ]|-C )(\S+)/g)].map((match) => match[1] ?? '');
  return ['default', 'node', 'node-addons', 'module-sync', ...given];
}

/** Node's resolution, with what TypeScript adds to it. Only what was found is remembered. */
export class Resolver {
  readonly folders = new Folders();
  readonly tsconfigs = new Tsconfigs(this.folders);
  readonly #conditions = conditionsOfNode();
  readonly #globalFolders = process.env.NODE_PATH?.split(delimiter).filter(Boolean) ?? [];
  readonly #found = new Map<Tsconfig | undefined, Map<string, string>>();

  /** Would Node, or TypeScript's output, run this file as an ES module, going by its name and package? */
  isModule(file: string): boolean {
    if (/\.[cm][jt]s$/.test(file)) return file.at(-3) === 'm';
    return this.folders.scope(dirname(file))?.type === 'module';
  }

  /** A real path, or a `node:` or `data:` URL. */
  resolve(specifier: string, from: string, mode: Mode): string | Miss {
    const folder = dirname(from);
    const prefersSource = TYPESCRIPT.test(from);
    const config = this.tsconfigs.for(from);
    const found = this.#found.get(config) ?? new Map<string, string>();
    const key = `${mode}${prefersSource}${folder}\0${specifier}`;
    const known = found.get(key);
    if (known !== undefined) return known;

    const own = OWN_PACKAGE.test(specifier);
    const extra = own ? [] : strings(config?.options.customConditions);
    const request = { advice: '', tried: [], prefersSource };
    // A CommonJS project can still load a package that exports only for `import`, and the reverse.
    for (const first of own || mode === 'require' ? ['require', 'import'] : ['import', 'require']) {
      const attempt = { ...request, conditions: new Set([first, ...this.#conditions, ...extra]) };
      const target = this.#find(specifier, folder, config, attempt);
      if (target !== undefined) {
        // Bounded, since every test file adds a few of its own.
        if (found.size > 4000) found.clear();
        this.#found.set(config, found.set(key, target));
        return target;
      }
      request.advice ||= attempt.advice;
    }
    return { advice: request.advice || 'Fix the path, or create the file.', tried: request.tried };
  }

  #find(
    specifier: string,
    folder: string,
    config: Tsconfig | undefined,
    request: Request,
  ): string | undefined {
    if (RELATIVE.test(specifier) || isAbsolute(specifier)) {
      const path = resolve(folder, specifier);
      if (/(?:^|[\\/])\.{0,2}$/.test(specifier)) return this.#inFolder(path, request);
      return this.#path(path, request) ?? this.#unescaped(path, request);
    }
    if (specifier.startsWith('file:')) return this.#path(fileURLToPath(specifier), request);
    if (specifier.startsWith('data:')) return specifier;
    if (specifier.startsWith(HELPERS)) return resolveHelper(specifier);
    if (isBuiltin(specifier)) return specifier.startsWith('node:') ? specifier : `node:${specifier}`;
    return (config && this.#aliased(specifier, config, request)) ?? this.#bare(specifier, folder, request);
  }

  #unescaped(path: string, request: Request): string | undefined {
    try {
      return path.includes('%') ? this.#path(decodeURIComponent(path), request) : undefined;
    } catch {
      return undefined;
    }
  }

  #aliased(specifier: string, config: Tsconfig, request: Request): string | undefined {
    const { baseUrl, paths } = config.options;
    const base = typeof baseUrl === 'string' ? settingPath(config, 'baseUrl', baseUrl) : undefined;
    const match = isRecord(paths) ? matchPattern(Object.keys(paths), specifier) : undefined;
    for (const target of match && isRecord(paths) ? strings(paths[match.key]) : []) {
      const filled = target.replace('*', () => match?.star ?? '');
      const found = this.#path(
        settingPath(config, base ? 'baseUrl' : 'paths', this.#under(baseUrl, filled)),
        request,
      );
      // A path to declarations only tells the type checker about a package.
      if (found !== undefined && !found.endsWith('.d.ts')) return found;
    }
    if (match && match.key !== '*') {
      request.advice = `It matches "${match.key}" under "paths" in the tsconfig, but no file is there.`;
    }
    const found = base && this.#path(join(base, specifier), request);
    return found?.endsWith('.d.ts') ? undefined : found;
  }

  #under(baseUrl: unknown, path: string): string {
    return typeof baseUrl !== 'string' || isAbsolute(path) || path[0] === '$' ? path : `${baseUrl}/${path}`;
  }

  #bare(specifier: string, folder: string, request: Request): string | undefined {
    const scope = this.folders.scope(folder);
    if (specifier[0] === '#') {
      const target = followMap(scope?.imports, specifier, request.conditions);
      if (scope && target && target[0] !== '#') return this.#find(target, scope.folder, undefined, request);
      request.advice ||= 'Add it to "imports" in package.json, or fix the name.';
      return undefined;
    }
    const { name, subpath } = splitPackage(specifier);
    if (scope?.name === name && scope.exports != null) return this.#exported(scope, subpath, request);
    const home =
      this.folders.installed(name, folder) ??
      this.#globalFolders.map((global) => this.folders.folder(resolve(global, name))).find(Boolean);
    if (home === undefined) {
      request.advice ||= `Install the package "${name}", or fix the name.`;
      return undefined;
    }
    const manifest = this.folders.manifestIn(home);
    if (manifest?.exports != null) return this.#exported(manifest, subpath, request);
    request.advice ||= `The package in ${home} has no such file. If it has a build step, run it.`;
    return subpath === '.' ? this.#inFolder(home, request) : this.#path(join(home, subpath), request);
  }

  #exported(manifest: Manifest, subpath: string, request: Request): string | undefined {
    const target = followMap(manifest.exports, subpath, request.conditions);
    const where = join(manifest.folder, 'package.json');
    request.advice ||= target
      ? `${where} points to ${target}, which doesn't exist. If the package has a build step, run it.`
      : `${where} doesn't list "${subpath}" under "exports".`;
    return target && this.#file(join(manifest.folder, target), request);
  }

  #path(path: string, request: Request): string | undefined {
    return this.#file(path, request) ?? this.#inFolder(path, request);
  }

  #inFolder(folder: string, request: Request): string | undefined {
    const main = this.folders.manifestIn(folder)?.main;
    for (const path of typeof main === 'string' ? [main, `${main}${sep}index`, 'index'] : ['index']) {
      const found = this.#file(join(folder, path), request);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  #file(path: string, request: Request): string | undefined {
    const extension = extname(path);
    const stem = path.slice(0, path.length - extension.length);
    const sources = SOURCES[extension]?.map((source) => stem + source) ?? [];
    const sourceFirst = request.prefersSource && !isInstalled(path);
    const others = (sourceFirst ? SOURCE_FIRST : SCRIPT_FIRST).map((added) => path + added);
    if (extension === '.js' && sourceFirst) others.push(`${stem}.jsx`, `${stem}.d.ts`);
    for (const candidate of sourceFirst ? [...sources, path, ...others] : [path, ...sources, ...others]) {
      const file = this.folders.file(candidate);
      if (file !== undefined) return file;
      request.tried.push(candidate);
    }
    return undefined;
  }
}
