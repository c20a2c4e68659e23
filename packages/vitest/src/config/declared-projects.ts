// Turns a config and its `projects` into a flat list.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { decodeText } from '@tapstack/inlined/text';
import { VitestProjectError } from '../project/errors.js';
import { glob } from '../project/glob.js';
import type { ConfigAddress } from '../project/options.js';
import { type ConfigFiles, settle } from './config-files.js';
import { withFlags } from './flags.js';
import { mergeConfig } from './merge-config.js';
import type { DeclaredProject, ViteConfig } from './types.js';

const EXTENSIONS = ['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs'];

function firstFile(
  folder: string,
  names: string[],
  extensions: string[],
  files: ConfigFiles,
): string | undefined {
  const paths = names.flatMap((name) => extensions.map((extension) => join(folder, name + extension)));
  return paths.find((path) => files.files.add(path) && existsSync(path));
}

function ownName({ test }: ViteConfig): string | undefined {
  return (typeof test?.name === 'object' ? test.name.label : test?.name) || undefined;
}

function packageName(folder: string): string {
  const manifest = join(folder, 'package.json');
  return (existsSync(manifest) && JSON.parse(decodeText(readFileSync(manifest))).name) || basename(folder);
}

export class ProjectList {
  readonly #mode: string;

  constructor(
    private readonly address: Omit<ConfigAddress, 'index'>,
    private readonly files: ConfigFiles,
    private readonly major: number,
  ) {
    this.#mode = String(address.flags.mode ?? 'test');
  }

  /** The root config, and the projects that run. Without `projects`, the root is the only one. */
  async read(): Promise<{ top: DeclaredProject; projects: DeclaredProject[] }> {
    const { root, configFile, flags } = this.address;
    const config = configFile ? await this.files.load(configFile, this.#mode) : {};
    const top = this.#project(config, configFile, root, ownName(config));
    if (typeof flags.root === 'string') top.root = resolve(root, flags.root);
    const entries = await this.#entriesOf(top);
    const projects = entries ? await this.#expand(entries, top, top) : [top];
    if (projects.length === 0)
      throw new VitestProjectError(
        'VITEST_INVALID_CONFIG',
        `"projects" matches nothing: ${JSON.stringify(entries)}`,
      );
    const repeat = projects.find(
      ({ name }, index) => projects.findIndex((other) => other.name === name) < index,
    );
    if (repeat)
      throw new VitestProjectError('VITEST_INVALID_CONFIG', `Two projects are named "${repeat.name}".`);
    return { top, projects };
  }

  #project(config: ViteConfig, configFile: string | undefined, base: string, name?: string): DeclaredProject {
    const root = resolve(base, config.test?.root ?? config.root ?? '.');
    const mode = config.test?.mode ?? config.mode ?? this.#mode;
    return { name, root, mode, configFile, config: withFlags(config, this.address.flags) };
  }

  async #entriesOf({ config: { test }, root }: DeclaredProject): Promise<unknown[] | undefined> {
    if (test?.projects || this.major > 3) return test?.projects;
    if (Array.isArray(test?.workspace)) return test.workspace;
    const file = test?.workspace
      ? resolve(root, test.workspace)
      : firstFile(root, ['vitest.workspace', 'vitest.projects'], [...EXTENSIONS, '.json'], this.files);
    const entries = file && (await this.files.exportOf(file));
    if (!file || Array.isArray(entries)) return entries as unknown[] | undefined;
    throw new VitestProjectError('VITEST_INVALID_CONFIG', `${file} must export an array of projects.`);
  }

  async #expand(
    entries: unknown[],
    parent: DeclaredProject,
    top: DeclaredProject,
  ): Promise<DeclaredProject[]> {
    const found: DeclaredProject[] = [];
    for (const entry of entries.filter((each) => typeof each !== 'string'))
      found.push(
        await this.#inline(await settle(entry, parent.mode, 'A project'), found.length, parent, top),
      );
    const patterns = entries.filter((each) => typeof each === 'string');
    for (const path of this.#paths(patterns, parent.root)) {
      const project = path === parent.configFile ? parent : await this.#at(path);
      const inner = this.major > 4 && project !== parent ? project.config.test?.projects : undefined;
      if (!inner) found.push(project);
      for (const child of inner ? await this.#expand(inner, project, top) : [])
        found.push({ ...child, name: `${project.name} (${child.name})` });
    }
    return found;
  }

  async #inline(
    own: ViteConfig,
    index: number,
    parent: DeclaredProject,
    top: DeclaredProject,
  ): Promise<DeclaredProject> {
    const { extends: inherits = this.major > 4, ...rest } = own;
    const file =
      typeof inherits === 'string'
        ? resolve(parent.root, inherits)
        : inherits
          ? parent.configFile
          : undefined;
    const {
      root: _,
      test,
      ...base
    } = file ? await this.files.load(file, own.mode ?? parent.mode) : ({} as ViteConfig);
    const { projects, workspace, name, root, ...inherited } = test ?? {};
    if (file === top.configFile) {
      // These belong to the whole run. Before Vitest 5, each project ran the root's global set-up again.
      for (const key of ['coverage', 'reporters', ...(this.major > 4 ? ['globalSetup'] : [])])
        delete inherited[key];
    }
    const config = mergeConfig<ViteConfig>({ ...base, test: inherited }, rest);
    return this.#project(config, file, parent.root, ownName(own) ?? String(index));
  }

  /** The config files, and the folders without one, that these paths and globs name. */
  #paths(patterns: string[], root: string): Set<string> {
    const given = patterns.map((pattern) => pattern.replace('<rootDir>', root));
    const isGlob = (pattern: string): boolean =>
      /[*?[\]{}()]|^!/.test(pattern) && !existsSync(resolve(root, pattern));
    const options = {
      cwd: root,
      dot: true,
      onlyFiles: false,
      ignore: ['**/node_modules/**', '**/*.timestamp-*'],
    };
    const matched = glob(given.filter(isGlob), options, (folder) => this.files.folders.add(folder));
    const paths = [...given.filter((pattern) => !isGlob(pattern)), ...matched].flatMap((name) => {
      const path = resolve(root, name);
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats)
        throw new VitestProjectError('VITEST_INVALID_CONFIG', `The project ${path} does not exist.`);
      if (stats.isDirectory())
        return firstFile(path, ['vitest.config', 'vite.config'], EXTENSIONS, this.files) ?? path;
      return /\.[cm]?[jt]s$/.test(path) ? path : [];
    });
    return new Set(paths);
  }

  async #at(path: string): Promise<DeclaredProject> {
    if (statSync(path).isDirectory()) return this.#project({}, undefined, path, packageName(path));
    const config = await this.files.load(path, this.#mode);
    return this.#project(config, path, dirname(path), ownName(config) ?? packageName(dirname(path)));
  }
}
