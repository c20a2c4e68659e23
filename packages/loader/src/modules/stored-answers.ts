import { isAbsolute } from 'node:path';
import type { DiskCache } from '../cache/cache.js';
import type { DependsOn, Fingerprints } from '../cache/fingerprints.js';
import { kindOf } from '../platform/disk.js';
import type { LoaderPlugin, ResolveResult } from '../seams/plugin.js';

export interface Answer {
  answer: ResolveResult;
  /** What it depends on. */
  paths: string[];
}

/** By plugin, mode, importer and specifier. `exists` is a file that the answer named. */
type Table = Record<string, [answer: ResolveResult | null, dependsOn: DependsOn, exists?: string]>;

const ID = '\0answers';

/** What the `resolve` hooks of plugins answered in earlier runs, so that a warm run needn't load them. */
export class StoredAnswers {
  readonly #cache: DiskCache;
  readonly #fingerprints: Fingerprints;
  #table: Table | undefined;
  #unsaved: Table | undefined;

  constructor(cache: DiskCache, fingerprints: Fingerprints) {
    this.#cache = cache;
    this.#fingerprints = fingerprints;
  }

  get(plugin: LoaderPlugin, question: string): Answer | undefined {
    this.#table ??= this.#read();
    const [answer, dependsOn, exists] = this.#table[`${plugin.name}\0${question}`] ?? [];
    if (!dependsOn || !this.#fingerprints.hold(dependsOn) || (exists && !kindOf(exists))) return undefined;
    return { answer: answer ?? undefined, paths: dependsOn.map(([path]) => path) };
  }

  set(plugin: LoaderPlugin, question: string, { answer, paths }: Answer): void {
    const file = typeof answer === 'string' && isAbsolute(answer) ? answer.replace(/\?.*/s, '') : undefined;
    const key = `${plugin.name}\0${question}`;
    this.#table ??= this.#read();
    this.#unsaved ??= {};
    this.#unsaved[key] = [answer ?? null, this.#fingerprints.take(paths), file && kindOf(file) && file];
    this.#table[key] = this.#unsaved[key];
  }

  /** Adds to what is on disk now, since other workers store theirs too. */
  save(): void {
    if (!this.#unsaved) return;
    this.#table = { ...this.#table, ...this.#read(), ...this.#unsaved };
    this.#unsaved = undefined;
    this.#cache.write(ID, { facts: this.#table, source: '', code: '' });
  }

  #read(): Table {
    return this.#cache.read<Table>(ID)?.facts ?? {};
  }
}
