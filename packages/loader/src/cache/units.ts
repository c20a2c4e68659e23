import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { kindOf, readText, stampOf } from '../disk.js';
import { LoadError } from '../errors.js';
import type { Mode, Resolver } from '../resolve/resolver.js';
import { followMaps, MapReader, originalPosition, type Position } from '../stack/source-map.js';
import { compile, type Instrument } from '../transform/compile.js';
import type { Compiled } from '../transform/compiled.js';
import { settingsFor } from '../transform/settings.js';
import { DiskCache } from './cache.js';
import { type Runnable, Scripts } from './scripts.js';

/** A module's function, ready to run for any number of test files. */
export interface Unit {
  readonly file: string;
  readonly folder: string;
  readonly source: string;
  readonly compiled: Compiled;
  readonly run: Runnable;
  /** What the code mentions, so that nothing else is made for it each time it runs. */
  readonly usesRequire: boolean;
  readonly usesModule: boolean;
  readonly usesMeta: boolean;
  readonly namesDefault: boolean;
  /** It is an ES module for Node too, not only in its syntax. */
  readonly native: boolean;
  /** The condition of a package's `exports` that its `import` statements go by. */
  readonly mode: Mode;
  /** What each request resolved to, once it has. */
  targets: (string | undefined)[];
  /** Imports, as `index name`, that proved to be types. */
  types?: Set<string>;
  readers?: MapReader[];
  key: string;
  usedIn: number;
  checkedIn: number;
}

/** What coverage adds to the loader. */
export interface Meter {
  instrument: Instrument;
  countersFor(unit: Unit): unknown;
}

const { stringify } = JSON;
const SCRIPTS = /^(?:\.[cm]?[jt]s|\.[jt]sx|)$/;
/** A unit that this many test files in a row didn't need is let go, so memory doesn't grow with the run. */
const IDLE_FILES = 24;

/** A new build of the runner may compile differently. Its entries must agree, as they share the cache. */
function buildStamp(): string {
  const own = fileURLToPath(import.meta.url);
  const common = join(dirname(own), 'internal.cjs');
  return stampOf(kindOf(common) ? common : own);
}

/** The compiled modules: in memory while they are in use, and on disk. */
export class Units {
  meter: Meter | undefined;
  readonly scripts: Scripts;
  #resolver: Resolver;
  readonly #cache: DiskCache;
  readonly #build = buildStamp();
  readonly #units = new Map<string, Unit>();
  /** Every file that has run through us, even if its unit is gone: its functions may live on. */
  readonly #ran = new Set<string>();
  readonly #onSource: ((source: string) => void) | undefined;
  #turn = 0;
  #trustedSince = 0;

  constructor(cacheDir: string, resolver: Resolver, onSource?: (source: string) => void) {
    this.#onSource = onSource;
    this.#cache = new DiskCache(cacheDir);
    this.scripts = new Scripts(this.#cache);
    this.#resolver = resolver;
  }

  nextTestFile(): void {
    this.scripts.saveBytecode();
    if (++this.#turn % 8 !== 0) return;
    for (const unit of this.#units.values()) {
      if (unit.usedIn < this.#turn - IDLE_FILES) this.#units.delete(unit.file);
    }
  }

  /** Each unit is compared with its file before its next use. */
  distrust(resolver: Resolver): void {
    this.#resolver = resolver;
    this.#trustedSince = ++this.#turn;
    for (const unit of this.#units.values()) {
      unit.targets = [];
      unit.types = undefined;
    }
  }

  /** `recheck` is for a file that a test may have written itself. */
  get(file: string, recheck = false): Unit {
    let unit = this.#units.get(file);
    if (!unit || recheck || unit.checkedIn < this.#trustedSince) {
      unit = this.#read(file, unit);
      unit.checkedIn = this.#turn;
    }
    unit.usedIn = this.#turn;
    return unit;
  }

  /** For a position in code that this process ran. */
  locate(file: string, line: number, column: number): Position | undefined {
    const unit = this.#units.get(file);
    if (!unit) return this.#ran.has(file) ? this.locateOnDisk(file, line, column) : undefined;
    unit.readers ??= unit.compiled.maps.map((map) => new MapReader(map));
    return followMaps(unit.readers, line, column);
  }

  /** For a position in code that any process with the same cache ran. */
  locateOnDisk(file: string, line: number, column: number): Position | undefined {
    try {
      const { maps } =
        this.#cache.read(file)?.compiled ??
        compile(file, readText(file), settingsFor(file, this.#resolver), this.meter?.instrument);
      return originalPosition(maps, line, column);
    } catch {
      return undefined;
    }
  }

  #read(file: string, known: Unit | undefined): Unit {
    if (!SCRIPTS.test(extname(file))) {
      throw new LoadError(
        'LOAD_UNKNOWN_TYPE',
        `${file} is not JavaScript, TypeScript or JSON, so it can't be imported. Read it with node:fs, or replace it through t.import.`,
      );
    }
    const source = readText(file);
    const settings = settingsFor(file, this.#resolver);
    const key = stringify([file, this.#build, settings, this.meter !== undefined]);
    if (known?.key === key && known.source === source) return known;

    this.#onSource?.(source);
    let entry = this.#cache.read(file);
    if (entry?.key !== key || entry.source !== source) {
      const compiled = compile(file, source, settings, this.meter?.instrument);
      entry = this.#cache.write(file, { key, source, compiled });
    }
    const { compiled } = entry;
    const { code, prefix } = compiled;
    const mentions = (name: string): boolean => code.includes(name, code.indexOf('{'));
    const native = settings.module || (!settings.typescript && compiled.format === 'module');
    const unit: Unit = {
      file,
      folder: dirname(file),
      source,
      compiled,
      run: this.scripts.compile(file, entry),
      usesRequire: mentions('require'),
      usesModule: !settings.module && (mentions('module') || mentions('exports')),
      usesMeta: mentions(`${prefix}import_meta__`),
      namesDefault: mentions(`${prefix}export_default__`),
      native,
      mode: native || settings.bundled ? 'import' : 'require',
      targets: [],
      key,
      usedIn: 0,
      checkedIn: 0,
    };
    this.#units.set(file, unit);
    this.#ran.add(file);
    return unit;
  }
}
