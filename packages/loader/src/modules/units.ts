import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DiskCache, type KnownLines, type Stored } from '../cache/cache.js';
import type { Fingerprints } from '../cache/fingerprints.js';
import { compileScript, Scripts } from '../cache/scripts.js';
import { kindOf, readTextIfThere, settledStampOf, stampOf } from '../platform/disk.js';
import { parseJson } from '../platform/json.js';
import { handled, isPromise, type MaybePromise, runSteps } from '../platform/maybe-async.js';
import { type LoaderPlugin, type ModuleInfo, RUN_IMPORTS } from '../seams/plugin.js';
import { inlineMap } from '../stack/inline-map.js';
import { type Position, SourceMaps } from '../stack/source-map.js';
import { fromV8 } from '../transform/syntax.js';
import type { Compiler } from './compiler.js';
import type { LoaderOptions } from './options.js';
import { build, isInstalledScript, type Job, jsonModule, languageByName, type Outcome } from './pipeline.js';
import { DYNAMIC_IMPORT } from './plain-commonjs.js';
import type { Built, Runnable, Unit } from './unit.js';

/** What is stored beside a module's code. */
interface Facts {
  /** The module's id, its settings and the build of the loader. */
  key: string;
  /** The file's size and times, for an installed or binary file. Otherwise the entry holds its text. */
  stamp?: string;
  built: Built;
}

interface Held {
  unit: Unit;
  key: string;
  /** The file when it was read: its stamp unless it was too new, and its text unless the stamp does. */
  stamp: string | undefined;
  source: string | undefined;
  usedIn: number;
  checkedIn: number;
  maps?: SourceMaps | undefined;
  lines?: KnownLines | undefined;
}

/** What compiling depends on that is made again when files may have changed. */
export interface Tools {
  compiler: Compiler;
  fingerprints: Fingerprints;
}

const { stringify } = JSON;
/** A project's unit that this many test files in a row didn't need is dropped, so memory doesn't grow with the run. */
const IDLE_FILES = 24;
/** The variant of installed files that no plugin sees. Every loader can use them. */
const INSTALLED = 'installed';
// Read at once: a worker soon hides these flags from its tests.
const DEBUGGED =
  /--inspect/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`) ||
  'VSCODE_INSPECTOR_OPTIONS' in process.env;

/** A new build of the loader may compile differently. Its entries must agree, as they share the cache. */
function buildStamp(): string {
  const own = fileURLToPath(import.meta.url);
  const common = join(dirname(own), 'internal.cjs');
  return stampOf(kindOf(common) ? common : own);
}

function appliesTo(plugin: LoaderPlugin, module: ModuleInfo): boolean {
  if (!plugin.load && !plugin.transform) return false;
  if (plugin.appliesTo) return plugin.appliesTo(module);
  if (module.query) return true;
  return !module.file.endsWith('.json') && !(module.external && languageByName(module.file));
}

/** The compiled modules: in memory while they are in use, and on disk. */
export class Units {
  readonly #options: LoaderOptions;
  readonly #plugins: LoaderPlugin[];
  readonly #variables: string[];
  readonly #caches: { own: DiskCache; installed: DiskCache };
  readonly #scripts = new Scripts();
  readonly #build = buildStamp();
  readonly #held = new Map<string, Held>();
  readonly #building = new Map<string, Promise<Unit>>();
  /** The cache of each module that has run through us, even if its unit is gone: its functions may live on. */
  readonly #ran = new Map<string, DiskCache>();
  readonly #decoded: Held[] = [];
  #tools: Tools;
  #turn = 0;
  #trustedSince = 0;

  constructor(options: LoaderOptions, plugins: LoaderPlugin[], variant: string, tools: Tools) {
    this.#options = options;
    this.#plugins = plugins;
    this.#variables = plugins.flatMap((plugin) => Object.keys(plugin.variables ?? {}));
    this.#caches = {
      own: new DiskCache(options.cacheDir, variant),
      installed: new DiskCache(
        options.cacheDir,
        tools.compiler.ignoresPackageType ? `${INSTALLED}-commonjs` : INSTALLED,
      ),
    };
    this.#tools = tools;
  }

  /** Gives the ids of the units that it drops. */
  nextTestFile(): string[] {
    // Decoded maps are large, and cost little to collect while they are young.
    for (const held of this.#decoded.splice(0)) if (!held.unit.module.external) held.maps = undefined;
    if (++this.#turn % 8 !== 0) return [];
    const idle = [...this.#held]
      .filter(([, { unit, usedIn }]) => !unit.module.external && usedIn < this.#turn - IDLE_FILES)
      .map(([id]) => id);
    for (const id of idle) this.#held.delete(id);
    return idle;
  }

  saveBytecode(): void {
    this.#scripts.saveBytecode((id) => this.#held.get(id)?.lines);
  }

  /** Each unit is compared with its file before its next use. */
  distrust(tools: Tools): void {
    this.#tools = tools;
    this.#trustedSince = ++this.#turn;
  }

  hasRun(id: string): boolean {
    return this.#ran.has(id);
  }

  /** A promise while a plugin works. `recheck` is for a file that a test may have written itself. */
  get(module: ModuleInfo, recheck: boolean): MaybePromise<Unit> {
    const held = this.#held.get(module.id);
    if (held && held.checkedIn >= this.#trustedSince) {
      const isSame =
        held.stamp === undefined
          ? !isAbsolute(module.file)
          : !recheck || module.external || held.stamp === settledStampOf(module.file);
      held.usedIn = this.#turn;
      if (isSame) return held.unit;
    }
    return this.#building.get(module.id) ?? this.#read(module, held);
  }

  /** For a position in code that this process ran. */
  locate(id: string, line: number, column: number): Position | undefined {
    const held = this.#held.get(id);
    if (!held) return this.#locateIn(this.#ran.get(id), id, line, column);
    if (!held.maps) this.#decoded.push(held);
    held.maps ??= new SourceMaps(held.unit.compiled.maps);
    return held.maps.find(line, column);
  }

  /** Every test's line is asked for in every run, so the answers are stored, and a warm run decodes no map. */
  lineOf(id: string, line: number, column: number): number {
    const held = this.#held.get(id);
    const key = `${line}:${column}`;
    const found = held?.lines?.[key] ?? this.locate(id, line, column)?.line ?? line;
    if (held) {
      held.lines ??= {};
      held.lines[key] = found;
    }
    return found;
  }

  /** For a position in code that any process with the same cache ran. */
  locateOnDisk(id: string, line: number, column: number, variant?: string): Position | undefined {
    const { cacheDir } = this.#options;
    const name = variant ?? DiskCache.newestVariant(cacheDir, id);
    return this.#locateIn(name === undefined ? undefined : new DiskCache(cacheDir, name), id, line, column);
  }

  #locateIn(cache: DiskCache | undefined, id: string, line: number, column: number): Position | undefined {
    const maps = cache?.read<Facts>(id)?.facts.built.compiled.maps;
    return maps && new SourceMaps(maps).find(line, column);
  }

  #read(module: ModuleInfo, held: Held | undefined): MaybePromise<Unit> {
    const { compiler, fingerprints } = this.#tools;
    const { id, file } = module;
    const plugins = this.#plugins.filter((plugin) => appliesTo(plugin, module));
    const isFile = isAbsolute(file);
    // Before the text is read, so that a write in between shows as a change.
    const stamp = isFile ? settledStampOf(file) : undefined;
    let source: string | undefined;
    const read = (): string | undefined => {
      if (isFile) source ??= readTextIfThere(file);
      return source;
    };
    const isJson = plugins.length === 0 && file.endsWith('.json');
    const isPlain = plugins.length === 0 && isInstalledScript(module);
    const keys = plugins.map((plugin) => plugin.cacheKeyOf?.(module, read() ?? '') ?? plugin.name);
    const key =
      isPlain || isJson
        ? `${id} ${this.#build}`
        : stringify([id, this.#build, compiler.settingsOf(module), keys]);
    const isCurrent = (old: Partial<Held>, { dependsOn }: Built): boolean =>
      old.key === key &&
      (old.source === undefined
        ? stamp !== undefined && old.stamp === stamp
        : old.source === (read() ?? '')) &&
      fingerprints.hold(dependsOn);
    const hold = (unit: Unit, byStamp: boolean, lines?: KnownLines): Unit => {
      const text = byStamp ? undefined : (read() ?? '');
      const turn = this.#turn;
      this.#held.set(id, { unit, key, stamp, source: text, usedIn: turn, checkedIn: turn, lines });
      return unit;
    };
    if (held && isCurrent(held, held.unit)) return hold(held.unit, held.source === undefined, held.lines);
    if (isJson && read() !== undefined) return hold(this.#unit(module, jsonModule(source as string)), false);

    const cache = isPlain ? this.#caches.installed : this.#caches.own;
    const stored = cache.read<Facts>(id);
    if (stored) {
      const { facts } = stored;
      const byStamp = facts.stamp !== undefined;
      if (
        isCurrent(
          { key: facts.key, stamp: facts.stamp, source: byStamp ? undefined : stored.source },
          facts.built,
        )
      ) {
        const built = { ...facts.built, compiled: { ...facts.built.compiled, code: stored.code } };
        return hold(this.#unit(module, built, source, { cache, stored }), byStamp, stored.lines);
      }
    }
    return this.#compile({ module, plugins, read }, ({ built, wasLoaded, storable }) => {
      const byStamp = stamp !== undefined && (module.external || (wasLoaded && !languageByName(file)));
      const { compiled } = built;
      const facts = {
        key,
        stamp: byStamp ? stamp : undefined,
        built: { ...built, compiled: { ...compiled, code: '' } },
      };
      const entry = { facts, source: byStamp ? '' : (read() ?? ''), code: compiled.code };
      const place = storable ? { cache, stored: cache.write(id, entry) } : undefined;
      return hold(this.#unit(module, built, source, place), byStamp);
    });
  }

  #compile(job: Job, finish: (outcome: Outcome) => Unit): MaybePromise<Unit> {
    const outcome = runSteps(build(job, this.#tools.compiler, this.#tools.fingerprints));
    if (!isPromise(outcome)) return finish(outcome);
    const { id } = job.module;
    const building = handled(outcome.then(finish).finally(() => this.#building.delete(id)));
    this.#building.set(id, building);
    return building;
  }

  #unit(
    module: ModuleInfo,
    built: Built,
    source?: string,
    place?: { cache: DiskCache; stored: Stored<Facts> },
  ): Unit {
    const { id, file, external } = module;
    const { code, maps } = built.compiled;
    const { semantics: wanted = 'node', root, onSource } = this.#options;
    // Vitest leaves dependencies to Node.
    const semantics = wanted === 'vite' && external ? 'node' : wanted;
    const common = { ...built, module, folder: isAbsolute(file) ? dirname(file) : root, semantics };
    if (built.form === 'json') {
      const run: Runnable = (_exports, _require, record) => {
        (record as { exports: unknown }).exports = parseJson(file, code);
      };
      return { ...common, variables: [], make: () => run };
    }

    if (!this.#ran.has(id) || this.#held.has(id)) onSource?.(languageByName(file) ? (source ?? code) : code);
    this.#ran.set(id, place?.cache ?? this.#caches.own);
    const variables = this.#variables.filter((name) => code.includes(name));
    if (built.uses.runImports) variables.push(RUN_IMPORTS);
    if (built.form === 'plain' && code.includes(DYNAMIC_IMPORT)) variables.push(DYNAMIC_IMPORT);
    const head = variables.length > 0 ? `(${variables})=>` : '';
    const lineOffset = built.form === 'plain' ? -1 : 0;
    const comment =
      DEBUGGED && maps.length > 0 ? inlineMap(file, readTextIfThere(file) ?? '', maps, -lineOffset) : '';
    const script = { id, code: head + code + comment, lineOffset };
    let made: unknown;
    try {
      const compiled =
        place && !DEBUGGED
          ? this.#scripts.compile(script, place.cache, place.stored, head)
          : compileScript(script);
      made = compiled.runInThisContext();
    } catch (error) {
      throw fromV8(file, maps, error as Error);
    }
    return { ...common, variables, make: head ? (made as Unit['make']) : () => made as Runnable };
  }
}
