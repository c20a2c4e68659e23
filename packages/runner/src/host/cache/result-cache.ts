import type { FileResult } from '@tapstack/contracts';
import { countsOf, isFlaky } from '@tapstack/inlined/failures';
import type { Counts } from '@tapstack/instrument';
import type { Inputs } from '../../inputs/inputs.js';
import type { Settings } from '../../protocol/messages.js';
import { lockFilesOf } from '../graph/project-files.js';
import type { Target } from '../projects/project.js';
import { type Conditions, conditionsOf, environmentOf } from './conditions.js';
import { type DiskState, Fingerprints, hash, MISSING } from './fingerprints.js';
import { conceal, type Placeholders, PortablePaths, reveal } from './portable.js';
import { loadJson, storeJson } from './stored-json.js';
import { type Environment, NATIVE_VARIABLES, valueIn, variableFingerprint } from './variables.js';

const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
const { join, relative, sep } = process.getBuiltinModule('node:path');

/** A shorter value, such as `1`, says nothing of itself, and occurs in any text. */
const SHORTEST_SECRET = 4;

/** A flag that names a file, unlike `--import tsx`. */
const LOADS_FIRST =
  /(?:^| )(?:--env-file|(?:-r|--require|--import|--(?:experimental-)?loader)[= ]+"?(?:[./\\]|file:|[a-z]:))/i;

/** What a file's run left. */
export interface Outcome {
  result: FileResult;
  inputs: Inputs | undefined;
  coverage: Counts[];
}

/** As it is stored: paths are relative to the root, and variables are hashes. */
interface Entry extends DiskState {
  conditions: Conditions;
  variables: [name: string, fingerprint: string][];
  /** Of the names of all variables, if it listed them. */
  names?: string | undefined;
  /** Of the root's path, if it looked for a path that doesn't move with the root. */
  place?: string | undefined;
  result: FileResult;
  coverage: Counts[];
}

const namesOf = (env: Environment): string => hash(Object.keys(env).sort().join('\0'));

/** Why a result must not stand in for a later run, whatever its inputs. */
function flawOf({ path }: Target, result: FileResult): string | undefined {
  const { failed, skipped } = countsOf(result);
  if (failed > 0) return 'it failed';
  if (result.tests.some(isFlaky)) return 'it is flaky';
  if (result.tests.some(({ kind }) => kind === 'integration')) return 'it has an integration test';
  const isFocused = (): boolean =>
    existsSync(path) && /\.only\b|\bonly:|\bf(?:it|describe)\b/.test(readFileSync(path, 'latin1'));
  return skipped > 0 && isFocused() ? 'it has a test that is marked only' : undefined;
}

/** What tests print is left out: it is large, and may hold anything. */
export function withoutOutput({ output, tests, ...file }: FileResult): FileResult {
  return { ...file, tests: tests.map(({ output, ...test }) => test) };
}

/** The results of files that passed, each with the fingerprints of its inputs. One object serves one run. */
export class ResultCache {
  readonly #paths: PortablePaths;
  readonly #since = Date.now();
  readonly #before = new Fingerprints();
  /** Lazy, so its fingerprints are of the disk after the run. */
  readonly #after = new Fingerprints();
  readonly #projects = new Map<
    Settings,
    { conditions: Conditions; env: Environment; values: Map<string, string> }
  >();
  readonly #lockFiles: string[];

  /** Make it after `startup`, and before any test file loads. */
  constructor(
    private readonly folder: string,
    root: string,
    private readonly nodeArgs: readonly string[],
  ) {
    this.#paths = new PortablePaths(root);
    this.#lockFiles = lockFilesOf(root);
  }

  /** A file's stored outcome if all its inputs are as they were, and otherwise the reason why it has to run. */
  lookUp(target: Target, settings: Settings): Outcome | string {
    const entry = loadJson<Entry>(this.#pathOf(target, settings));
    if (!entry) return 'it has no stored result';
    const paths = this.#paths;
    const { conditions, env } = this.#projectOf(settings);
    const condition = Object.keys(conditions).find((name) => conditions[name] !== entry.conditions?.[name]);
    if (condition) return `${condition} changed`;
    if (entry.place && entry.place !== hash(paths.root))
      return 'it looks for a path outside the repository, which has moved';
    const variable = entry.variables.find(([name, before]) => this.#variable(settings, name) !== before);
    if (variable) return `the variable ${variable[0]} changed`;
    if (entry.names && entry.names !== namesOf(env))
      return 'it lists the environment variables, and there are others now';
    const change = this.#before.firstChange(entry, (name) => paths.pathOf(name));
    if (change) return `${paths.nameOf(change.path)} ${change.how}`;

    const variables = entry.variables.map(([name]) => name);
    const pathsOf = (names: [string, string][]): string[] => names.map(([name]) => paths.pathOf(name));
    return {
      result: { ...reveal(entry.result, this.#placeholders(env, variables)), cached: true },
      coverage: entry.coverage.map((counts) => ({ ...counts, file: paths.pathOf(counts.file) })),
      inputs: {
        read: pathsOf(entry.read),
        probed: pathsOf(entry.probed),
        missing: [],
        written: [],
        variables,
      },
    };
  }

  /** Stores the outcome of a file that ran whole, or says why it can't be. Call it once all files have ended. */
  store(target: Target, settings: Settings, { result, inputs, coverage }: Outcome): string | undefined {
    const paths = this.#paths;
    const flaw = flawOf(target, result);
    if (flaw) return flaw;
    const flags = [this.#projectOf(settings).env.NODE_OPTIONS, this.nodeArgs, settings.nodeArgs]
      .flat()
      .join(' ');
    if (LOADS_FIRST.test(flags)) return "one of Node's flags loads a file before anything can be recorded";
    if (!inputs) return 'it did not run in one process';
    const { unfollowed } = inputs;
    if (unfollowed)
      return `it ${unfollowed.what}${unfollowed.path ? ` ${paths.nameOf(unfollowed.path)}` : ''}`;
    const state = this.#after.stateOf(this.#withUnseen(inputs, settings), this.#since);
    if (typeof state === 'string') return `${paths.nameOf(state)} changed during the run, or can't be read`;

    const { conditions, env } = this.#projectOf(settings);
    const variables = [...new Set([...inputs.variables, ...NATIVE_VARIABLES])];
    const named = (list: DiskState['read']): DiskState['read'] =>
      list.map(([path, print]) => [paths.nameOf(path), print]);
    // In another checkout the same name would lead elsewhere, and most likely be missing there too.
    const moves = (inputs.sought ?? []).every((path) => paths.movesWithRoot(path));
    const error = storeJson(this.#pathOf(target, settings), {
      conditions,
      read: named(state.read),
      probed: named(state.probed),
      variables: variables.map((name) => [name, this.#variable(settings, name)]),
      names: inputs.listsVariables ? namesOf(env) : undefined,
      place: moves ? undefined : hash(paths.root),
      result: conceal(withoutOutput(result), this.#placeholders(env, variables)),
      coverage: coverage.map((counts) => ({ ...counts, file: paths.nameOf(counts.file) })),
    } satisfies Entry);
    return error && `its result could not be written: ${error.message}`;
  }

  /** A library that stays loaded is loaded by Node, out of the recorder's sight, so the lock file stands for it. */
  #withUnseen(inputs: Inputs, { extensions, environment, shared }: Settings): Inputs {
    if (!extensions?.length && !environment && shared.length === 0) return inputs;
    const isMissing = (path: string): boolean => this.#after.read(path) === MISSING;
    return {
      ...inputs,
      read: [...inputs.read, ...this.#lockFiles.filter((path) => !isMissing(path))],
      missing: [...inputs.missing, ...this.#lockFiles.filter(isMissing)],
    };
  }

  /** Packages of a monorepo, systems, versions of Node and coverage runs can share a folder without evicting each other. */
  #pathOf({ key }: Target, { coverage }: Settings): string {
    const { repository, root } = this.#paths;
    const place = relative(repository, root).replaceAll(sep, '/');
    const [major] = process.versions.node.split('.');
    return join(this.folder, hash(JSON.stringify([place, key, coverage, process.platform, major])));
  }

  #projectOf(settings: Settings) {
    let project = this.#projects.get(settings);
    if (!project) {
      const conditions = conditionsOf(settings, this.nodeArgs, this.#paths, this.#before);
      project = { conditions, env: environmentOf(settings), values: new Map() };
      this.#projects.set(settings, project);
    }
    return project;
  }

  /** A path into the checkout, as in `PWD`, counts as the same in another one. */
  #variable(settings: Settings, name: string): string {
    const { env, values } = this.#projectOf(settings);
    let fingerprint = values.get(name);
    if (fingerprint === undefined) {
      fingerprint = variableFingerprint(env, name, (value) => conceal(value, this.#paths.placeholders));
      values.set(name, fingerprint);
    }
    return fingerprint;
  }

  /** A test's name or a check's sentence may hold a path or a variable's value, and the cache must not. */
  #placeholders(env: Environment, variables: string[]): Placeholders {
    const values = variables.map((name): Placeholders[number] => [`$${name}`, valueIn(env, name) ?? '']);
    return [...values.filter(([, value]) => value.length >= SHORTEST_SECRET), ...this.#paths.placeholders];
  }
}
