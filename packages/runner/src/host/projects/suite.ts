import { fileKey } from '@tapstack/inlined/file-identity';
import { suggestion } from '@tapstack/inlined/nearest';
import { RunnerError } from '../../problems/errors.js';
import { cacheFolder } from '../cache-folder.js';
import { FilePattern } from '../discover/file-pattern.js';
import { Folders } from '../discover/folders.js';
import { globMatcher, withSlashes } from '../discover/globs.js';
import type { RunOptions, SharedOptions } from '../options/types.js';
import { DialectReader, GLOBALS, NATIVE } from './dialect-of.js';
import { type Dialect, type ForeignSuite, openForeignSuite } from './foreign.js';
import type { ConfigRequest } from './front-end.js';
import { nativeProjects, realFolder } from './native.js';
import { Owners } from './owners.js';
import type { Project, Target } from './project.js';

const { relative } = process.getBuiltinModule('node:path');

/** What the command knows beyond the options. */
export interface SuiteContext {
  /** In the order of preference for a file that two of them claim. */
  dialects?: readonly Dialect[] | undefined;
  /** Options from flags, which override those of a project. */
  overrides?: SharedOptions | undefined;
  /** The folder that `files` are relative to, if it is not the root. */
  base?: string | undefined;
  /** Of a front end's request. */
  flags?: ConfigRequest['flags'] | undefined;
  watch?: boolean | undefined;
  /** tapstack's own config file and the project's files that it imports, or where one would be. */
  configSources?(): string[];
}

export interface Found {
  /** Sorted by project and path. */
  targets: Target[];
  /** For each path that found nothing, the error that says so. */
  errors: RunnerError[];
  /** The front ends that have files among the targets. */
  foreign: ForeignSuite[];
  /** What the user should know about the configs. */
  messages: string[];
}

function nameMatcher(wanted: readonly string[], names: string[]): (name: string | undefined) => boolean {
  const rules = wanted.map((text) => {
    const source = text
      .replace(/^!/, '')
      .replace(/[\\^$.+?()[\]{}|]/g, '\\$&')
      .replaceAll('*', '.*');
    const pattern = new RegExp(`^${source}$`, 'i');
    if (!text.startsWith('!') && !names.some((name) => pattern.test(name))) {
      const advice = names.length > 0 ? suggestion(text, names) : 'No project here has a name.';
      throw new RunnerError('BAD_OPTION', `There is no project "${text}". ${advice}`);
    }
    return { pattern, negated: text.startsWith('!') };
  });
  return (name = '') =>
    !rules.some(({ pattern, negated }) => negated && pattern.test(name)) &&
    (rules.every(({ negated }) => negated) ||
      rules.some(({ pattern, negated }) => !negated && pattern.test(name)));
}

const compare = (a = '', b = ''): number => Number(a > b) - Number(a < b);

/** The projects under a root, and which test file runs in which of them. */
export class Suite {
  readonly root: string;
  readonly cacheDir: string;
  readonly #native: Project[];
  readonly #reader: DialectReader;
  readonly #foreign = new Map<Dialect, ForeignSuite>();

  constructor(
    private readonly options: RunOptions,
    private readonly context: SuiteContext = {},
  ) {
    this.root = realFolder(options.root ?? '.');
    this.cacheDir = cacheFolder(this.root);
    this.#native = nativeProjects(options, this.root, context.overrides ?? {});
    this.#reader = new DialectReader(context.dialects ?? []);
  }

  /** The project's files behind all the configs. */
  configSources(): string[] {
    const foreign = [...this.#foreign.values()].flatMap(({ sources }) => sources);
    return [...(this.context.configSources?.() ?? []), ...foreign];
  }

  /** Whether the configs have to be read again after these paths have changed. */
  isConfigOutdated(paths: ReadonlySet<string>): boolean {
    return (
      this.configSources().some((path) => paths.has(path)) ||
      [...this.#foreign.values()].some((suite) => suite.isOutdated([...paths]))
    );
  }

  /** Call it when files have changed. Gives whether a test file may now belong to another project. */
  forget(paths: Iterable<string>): boolean {
    return this.#reader.forget(paths);
  }

  /** Searches for the test files that the options ask for. It reads a front end's config when that is first needed. */
  async find(folders = new Folders()): Promise<Found> {
    const { root, options } = this;
    const { base = root } = this.context;
    const patterns = (options.files?.length ? options.files : ['.']).map(
      (text) => new FilePattern(text, base, root),
    );
    const excluded = globMatcher(options.exclude ?? []);
    const nameOf = (path: string): string => withSlashes(relative(root, path));
    const allowedBy = (pattern: FilePattern) => (path: string) =>
      pattern.kind === 'file' || !excluded(nameOf(path));
    const searched = patterns.map((pattern) => pattern.search(folders).filter(allowedBy(pattern)));
    const claims = new Map(this.#native.map((project) => [project, project.files?.(folders)]));
    const messages = await this.#openFrontEnds(
      searched.flat(),
      patterns.every(({ kind }) => kind === 'file'),
    );
    for (const { projects } of this.#foreign.values())
      for (const project of projects) claims.set(project, project.files?.(folders));

    const claimed = [...new Set([...claims.values()].flatMap((paths) => [...(paths ?? [])]))];
    const owners = new Owners(claims, this.#reader, this.context.dialects ?? [], searched.flat());
    const isWanted = nameMatcher(options.project ?? [], [
      ...new Set([...claims.keys()].flatMap(({ name }) => name ?? [])),
    ]);
    const found = new Map<string, Target>();
    const errors: RunnerError[] = [];
    for (const [at, pattern] of patterns.entries()) {
      // A project may well lie outside the root.
      const others = options.files?.length || base !== root ? pattern.filter(claimed) : claimed;
      let count = 0;
      const conventional = new Set(searched[at]);
      for (const path of new Set([...conventional, ...others.filter(allowedBy(pattern))])) {
        for (const project of owners.of(path, pattern.kind === 'file', conventional.has(path))) {
          if (!isWanted(project.name)) continue;
          const file = nameOf(path);
          const key = fileKey({ file, project: project.name });
          const earlier = found.get(key);
          const lines =
            pattern.line === undefined || (earlier && !earlier.lines)
              ? undefined
              : [...(earlier?.lines ?? []), pattern.line];
          found.set(key, { file, path, project, key, lines });
          count++;
        }
      }
      if (count === 0)
        errors.push(
          pattern.notFound(() => [...claimed, ...new FilePattern('.', base, root).search(folders)]),
        );
    }
    const targets = [...found.values()].sort(
      (a, b) => compare(a.project.name, b.project.name) || compare(a.file, b.file),
    );
    const used = new Set(targets.map(({ project }) => project.dialect));
    const foreign = [...this.#foreign.values()].filter(({ dialect }) => used.has(dialect.name));
    return {
      targets,
      errors,
      foreign,
      messages: [...messages, ...foreign.flatMap((suite) => suite.messages)],
    };
  }

  /** Gives a message for each config that failed to load and that no file seems to need. */
  async #openFrontEnds(candidates: string[], onlyNamedFiles: boolean): Promise<string[]> {
    const { dialects = [], flags = {}, watch = false, overrides = {} } = this.context;
    if (dialects.length === 0) return [];
    const written = new Set(candidates.map((path) => this.#reader.of(path)));
    const hasConfig = dialects.some(({ sign }) => sign === 'config');
    const messages: string[] = [];
    for (const dialect of dialects) {
      const isImported = written.has(dialect.name);
      const isUndecided = written.has(GLOBALS) || written.has(undefined);
      const hasSign = dialect.sign === 'config' || (dialect.sign === 'dependency' && !hasConfig);
      if (this.#foreign.has(dialect) || !(isImported || (hasSign && (isUndecided || !onlyNamedFiles))))
        continue;
      const { root, cacheDir, options } = this;
      const request = {
        root,
        configFile: dialect.configFile,
        cacheDir,
        watch,
        coverage: Boolean(options.coverage),
        flags,
      };
      try {
        this.#foreign.set(dialect, await openForeignSuite(dialect, request, options, overrides));
      } catch (error) {
        if (isImported || written.has(GLOBALS) || !written.has(NATIVE)) throw error;
        messages.push(`No ${dialect.title} tests were looked for. ${(error as Error).message}`);
      }
    }
    return messages;
  }
}
