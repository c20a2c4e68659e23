import { nearest } from '@tapstack/inlined/nearest';
import { checkCoverage, checkValue, coverageRules } from '@tapstack/runner/internal';
import type { Config } from '../config.js';
import { configRules } from './config-file.js';
import { type Flag, flags } from './flags.js';
import { foreignFlags, foreignReporters, type Translation } from './foreign-flags.js';
import { UsageError } from './usage-error.js';

const { existsSync } = process.getBuiltinModule('node:fs');

export interface Arguments extends Omit<Translation, 'flag' | 'outputFiles'> {
  /** The flags that stand for options of the config file. */
  options: Config;
  /** Every flag that was given, with its last value. One that takes none has `true` or `false`. */
  given: Map<string, string | boolean>;
}

const camelCase = (name: string): string => name.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase());
const ownNames = new Map(
  [...flags].flatMap(
    ([name, { short }]) => [[camelCase(name), name], ...(short ? [[short, name]] : [])] as [string, string][],
  ),
);
const isKnown = (name: string): boolean => ownNames.has(name) || Object.hasOwn(foreignFlags, name);

/** What Vitest and Jest accept after a flag that takes no value here. */
const SWITCH_VALUES: Record<string, Record<string, boolean>> = {
  bail: { 0: false, 1: true },
  silent: { 'passed-only': true },
};

function unknownFlag(typed: string): UsageError {
  const near = nearest(typed.replace(/^-+/, ''), [...flags.keys()]);
  const advice = near && typed.length > 3 ? `Did you mean --${near}?` : 'tapstack --help lists them.';
  return new UsageError('BAD_FLAG', `There is no flag ${typed}. ${advice}`);
}

function switchValue(name: string, value = 'true'): boolean {
  const meaning = new Map(Object.entries({ true: true, false: false, ...SWITCH_VALUES[name] })).get(value);
  if (meaning === undefined) throw new UsageError('BAD_FLAG', `--${name} takes no value.`);
  return meaning;
}

/** Reads the command line from left to right. */
class Reader implements Translation {
  readonly paths: string[] = [];
  readonly options: Record<string, unknown> = {};
  readonly given = new Map<string, string | boolean>();
  readonly frontEndFlags = {};
  readonly coverage = {};
  readonly outputFiles = new Map<string | undefined, string>();
  readonly ignored: string[] = [];

  constructor(private readonly rest: string[]) {}

  read(): void {
    for (let word = this.rest.shift(); word !== undefined; word = this.rest.shift()) {
      if (word === '--') this.paths.push(...this.rest.splice(0));
      else if (word.startsWith('--')) this.#long(word);
      else if (/^-./.test(word)) this.#short(word);
      else this.paths.push(word);
    }
  }

  flag(name: string, text?: string): void {
    const flag = flags.get(name) as Flag;
    const isSwitch = !flag.value || (flag.optional && [undefined, 'true', 'false'].includes(text));
    let value = isSwitch ? switchValue(name, text) : (text as string);
    if (name === 'reporter' && value === 'verbose') this.flag('verbose');
    if (name === 'reporter' && Object.hasOwn(foreignReporters, value as string))
      value = foreignReporters[value as string] as string;
    // Files are isolated in any case, at little cost.
    if (name === 'isolate' && (value === 'true' || value === 'false')) value = 'modules';
    this.given.set(name, value);
    if (!flag.option) return;
    const earlier = (this.options[flag.option] ?? []) as string[];
    const number = flag.kind === 'number' && !Number.isNaN(Number(value)) ? Number(value) : undefined;
    this.options[flag.option] = flag.kind === 'list' ? [...new Set([...earlier, value])] : (number ?? value);
    checkValue(`--${name}`, this.options[flag.option], configRules[flag.option]);
  }

  #long(word: string): void {
    const [, typed = word, value] = /^(--[^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    const name = camelCase(typed.slice(2));
    const negated = typed.startsWith('--no-') && value === undefined ? camelCase(typed.slice(5)) : '';
    if (name.length > 1 && isKnown(name)) this.#take(name, typed, value);
    else if (negated.length > 1 && isKnown(negated) && (!this.#needsValue(negated) || negated === 'isolate'))
      this.#take(negated, typed, 'false');
    else throw unknownFlag(typed);
  }

  #short(word: string): void {
    const name = word.charAt(1);
    const rest = word.slice(2);
    // `-watch` is a long flag that lacks a dash, not five short ones.
    if (/^-[a-z]{3}/i.test(word) || !isKnown(name)) throw unknownFlag(word.split('=')[0] ?? word);
    // Jest's -w is its number of workers.
    if (name === 'w' && /^=?\d+%?$/.test(rest)) this.#take('maxWorkers', '-w', rest.replace('=', ''));
    else if (word === '-w' && /^\d+%?$/.test(this.rest[0] ?? '')) this.#take('maxWorkers', '-w', undefined);
    else if (this.#needsValue(name) || rest.startsWith('='))
      this.#take(name, `-${name}`, rest ? rest.replace(/^=/, '') : undefined);
    else {
      if (rest) this.rest.unshift(`-${rest}`);
      this.#take(name, `-${name}`, undefined);
    }
  }

  #needsValue(name: string): boolean {
    const own = flags.get(ownNames.get(name) ?? '');
    return own ? own.value !== undefined && !own.optional : foreignFlags[name]?.takesValue === true;
  }

  /** The next word, if it is the value of a flag that could do without one. */
  #optionalValue(name: string | undefined): string | undefined {
    const [next] = this.rest;
    if (next === undefined || next.startsWith('-') || existsSync(next)) return undefined;
    const isValue =
      ['true', 'false'].includes(next) ||
      flags.get(name ?? '')?.optional ||
      (name === 'bail' && /^\d+$/.test(next));
    return isValue ? this.rest.shift() : undefined;
  }

  #take(name: string, typed: string, inline: string | undefined): void {
    const own = ownNames.get(name);
    const needsValue = this.#needsValue(name);
    const value = inline ?? (needsValue ? this.rest.shift() : this.#optionalValue(own));
    if (needsValue && (!value || (inline === undefined && value.startsWith('--')))) {
      const flag = own ? `--${own}` : typed;
      throw new UsageError(
        'BAD_FLAG',
        `${flag} needs a value: ${flag} <${flags.get(own ?? '')?.value ?? 'value'}>.`,
      );
    }
    const foreign = own ? undefined : foreignFlags[name];
    if (own) this.flag(own, value);
    foreign?.apply(this, value ?? 'true', name);
    while (foreign?.takesList && /^[^-]/.test(this.rest[0] ?? '-'))
      foreign.apply(this, this.rest.shift() as string, name);
  }
}

function withOutputFiles(reporters: string[], files: ReadonlyMap<string | undefined, string>): string[] {
  const open = reporters.filter((name) => ['junit', 'json', 'html', 'tap'].includes(name));
  for (const name of files.keys()) {
    if (name ? open.includes(name) : open.length === 1) continue;
    throw new UsageError(
      'BAD_FLAG',
      '--outputFile needs one reporter that writes a file. Write: --reporter junit=path.',
    );
  }
  return reporters.map((name) => {
    const path = open.includes(name) ? (files.get(name) ?? files.get(undefined)) : undefined;
    return path ? `${name}=${path}` : name;
  });
}

/** Vitest's subcommands, each with the flag that it stands for. A file or folder of that name comes first. */
const SUBCOMMANDS = new Map([
  ['run', undefined],
  ['watch', 'watch'],
  ['list', 'list'],
  ['related', 'related'],
]);

export function readArguments(argv: string[]): Arguments {
  const reader = new Reader([...argv]);
  reader.read();
  const { paths, options, given, frontEndFlags, coverage, outputFiles, ignored } = reader;
  const [first = ''] = paths;
  if (SUBCOMMANDS.has(first) && !existsSync(first)) {
    const flag = SUBCOMMANDS.get(paths.shift() as string);
    if (flag) reader.flag(flag);
  }
  if (outputFiles.size > 0)
    options.reporters = withOutputFiles((options.reporters ?? []) as string[], outputFiles);
  checkCoverage('the command line', coverage, coverageRules);
  return { paths, options, given, frontEndFlags, coverage, ignored };
}
