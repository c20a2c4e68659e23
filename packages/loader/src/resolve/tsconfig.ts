import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { isRecord } from '@tapstack/inlined/is-record';
import {
  createFilesMatcher,
  createPathsMatcher,
  parseTsconfig,
  type TsConfigJsonResolved,
} from 'get-tsconfig';
import { kindOf, readText } from '../platform/disk.js';
import { LoadError } from '../platform/errors.js';
import { badConfig, parseConfig } from './config-file.js';
import { isInstalled } from './folders.js';

/** A `tsconfig.json` or `jsconfig.json`, with all that it extends folded in. */
export interface Tsconfig {
  file: string;
  folder: string;
  /** With the values that other options imply. Paths are relative to `folder`. */
  options: Record<string, unknown>;
  include: string[];
  /** The tsconfig file of each of its `references`. */
  references: string[];
  /** This file and those that were read for its `extends`. */
  read: string[];
  /** Is this one of the files that the config lists? */
  covers(file: string): boolean;
  /** Where `paths` and `baseUrl` say to look for a module. */
  aliasesOf(specifier: string): string[];
}

/** The strings in a value that should be a string or a list of them. */
export function strings(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

const LISTS = ['files', 'include', 'exclude', 'rootDirs', 'typeRoots', 'lib'];
const TEXTS =
  /^(?:baseUrl|(?:out|root|declaration)Dir|outFile|tsBuildInfoFile|target|jsx|module(?:Resolution|Detection)?)$/;

/** Refuses, with its line, a value that get-tsconfig would stumble over. */
function checkTypes(file: string, text: string, data: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(data)) {
    const isList = Array.isArray(value) && strings(value).length === value.length;
    let wanted: string | undefined;
    if (value === null) continue;
    if (LISTS.includes(name) && !isList) wanted = 'a list of strings';
    if ((TEXTS.test(name) || (name === 'extends' && !isList)) && typeof value !== 'string')
      wanted = 'a string';
    if ((name === 'compilerOptions' || name === 'paths') && !isRecord(value)) wanted = 'an object';
    if (wanted) throw badConfig(file, text, text.indexOf(`"${name}"`), `must have ${wanted} as "${name}".`);
  }
}

/** get-tsconfig reads through its cache, so this gives it our decoding and our errors, and notes what it reads. */
class Reader extends Map<string, string> {
  readonly texts = new Map<string, string>();
  error: unknown;
  readonly #followsExtends: boolean;

  constructor(followsExtends: boolean) {
    super();
    this.#followsExtends = followsExtends;
  }

  override get(key: string): string | undefined {
    const path = /^readFileSync:(.*):utf8$/s.exec(key)?.[1];
    if (path === undefined) return super.get(key);
    try {
      return JSON.stringify(this.#read(resolve(path)));
    } catch (error) {
      this.error = error;
      throw error;
    }
  }

  #read(file: string): unknown {
    const text = readText(file);
    this.texts.set(file, text);
    if (basename(file) === 'package.json') return parseConfig(file, text, false);
    const data = parseConfig(file, text, true);
    checkTypes(file, text, data);
    const options = isRecord(data.compilerOptions) ? data.compilerOptions : {};
    checkTypes(file, text, options);
    const paths = isRecord(options.paths) ? options.paths : {};
    // TypeScript complains of a target that doesn't start with "./", but follows it.
    for (const [pattern, targets] of Object.entries(paths)) {
      paths[pattern] = strings(targets).map((to) =>
        isAbsolute(to) || /^(?:\.\.?\/|\$)/.test(to) ? to : `./${to}`,
      );
    }
    const bases = this.#followsExtends ? strings(data.extends) : [];
    return { ...data, extends: bases.map((base) => base.replaceAll('\\', '/')) };
  }

  /** Turns a failure of get-tsconfig into an error with a line. */
  explain(file: string, { message }: Error): unknown {
    if (this.error instanceof LoadError) return this.error;
    const texts = [...this.texts].reverse();
    const missing = /^File '(.*)' not found/.exec(message)?.[1];
    const circular = message.startsWith('Circularity');
    const word = missing ? `"${missing}"` : circular ? '"extends"' : `"${/'(.*?)'/.exec(message)?.[1]}"`;
    const [culprit, text] = texts.find(([, read]) => read.includes(word)) ?? [file, ''];
    const problem = missing
      ? `extends "${missing}", which doesn't exist. Fix the name, or install the package.`
      : circular
        ? 'extends itself, directly or through others. Remove one "extends" to break the circle.'
        : `can't be used: ${(this.error as Error | undefined)?.message ?? message}`;
    return badConfig(culprit, text, text.indexOf(word), problem);
  }
}

function referencesOf({ references }: TsConfigJsonResolved, folder: string): string[] {
  const paths = strings([references].flat().map((reference) => reference?.path));
  return paths
    .map((path) => resolve(folder, path))
    .map((path) => (path.endsWith('.json') ? path : join(path, 'tsconfig.json')))
    .filter((path) => kindOf(path));
}

/** Reads a tsconfig. Throws `LOAD_BAD_CONFIG` with the line that is to blame. */
export function readTsconfig(file: string): Tsconfig {
  const folder = dirname(file);
  // What a published package's own tsconfig extends is rarely published with it.
  const reader = new Reader(!isInstalled(file));
  try {
    const config = parseTsconfig(file, reader);
    const options: Record<string, unknown> = config.compilerOptions ?? {};
    for (const name in options) if (options[name] === null) delete options[name];
    // JavaScript beside a project's TypeScript takes the same config.
    const listing = { ...config, compilerOptions: { ...config.compilerOptions, allowJs: true } };
    let matches: ((path: string) => unknown) | undefined;
    return {
      file,
      folder,
      options,
      include: config.include ?? [],
      references: referencesOf(config, folder),
      read: [...reader.texts.keys()],
      covers(path) {
        matches ??= createFilesMatcher({ path: file, config: listing }, process.platform === 'linux');
        return matches(path) !== undefined;
      },
      aliasesOf: createPathsMatcher({ path: file, config }) ?? (() => []),
    };
  } catch (error) {
    throw reader.explain(file, error as Error);
  }
}

/** A config and all that it refers to, directly or not, the nearest first. */
export function withReferences(config: Tsconfig, read: (file: string) => Tsconfig): Tsconfig[] {
  const all = new Map([[config.file, config]]);
  for (const { references } of all.values()) {
    for (const file of references) if (!all.has(file)) all.set(file, read(file));
  }
  return [...all.values()];
}
