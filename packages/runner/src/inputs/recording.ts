import { isInside } from '@tapstack/inlined/is-inside';
import type { Inputs, Unfollowed } from './inputs.js';

// Taken before they are wrapped, so that the recorder's own questions are not recorded.
const { existsSync, readdirSync, statSync } = process.getBuiltinModule('node:fs');
const { dirname, join } = process.getBuiltinModule('node:path');

const DEVICE = /^\/(?:dev|proc|sys)\//;
const HARMLESS_DEVICE = /^\/dev\/(?:null|stdout|stderr|tty)$/;

/** Collects the inputs of one test file or config. */
export class Recording {
  readonly #read = new Set<string>();
  readonly #probed = new Set<string>();
  readonly #missing = new Set<string>();
  readonly #sought = new Set<string>();
  readonly #written = new Set<string>();
  /** Paths that did not exist until it made them. What lies in them is its own doing, and no input. */
  readonly #made = new Set<string>();
  readonly #variables = new Set<string>();
  #listsVariables = false;
  #unfollowed: Unfollowed | undefined;

  /** @param ignored A folder that holds no inputs: tapstack's cache. */
  constructor(private readonly ignored: string) {}

  /** The content of a file, or the listing of a folder. */
  read(path: string): void {
    if (this.#read.has(path) || this.#skips(path)) return;
    (existsSync(path) ? this.#read : this.#sought).add(path);
  }

  /** A file that is known to have been read, and a path that is known to have been absent. */
  loaded(read: Iterable<string>, missing: Iterable<string> = []): void {
    for (const path of read) if (!this.#skips(path)) this.#read.add(path);
    for (const path of missing) if (!this.#skips(path)) this.#missing.add(path);
  }

  /** Every listing under a folder and, with `contents`, every file. */
  readTree(path: string, contents: boolean): void {
    if (this.#skips(path)) return;
    if (contents || isFolder(path)) this.read(path);
    else this.probe(path);
    if (isFolder(path)) for (const name of readdirSync(path)) this.readTree(join(path, name), contents);
  }

  /** Whether a path exists, and as what. */
  probe(path: string): void {
    if (this.#probed.has(path) || this.#skips(path)) return;
    (existsSync(path) ? this.#probed : this.#sought).add(path);
  }

  /** A file's size follows its content, while of a folder only the kind is of use. */
  stat(path: string): void {
    if (this.#read.has(path) || this.#probed.has(path)) return;
    if (isFolder(path)) this.probe(path);
    else this.read(path);
  }

  /** Call it before the path is written, made or removed. */
  write(path: string): void {
    if (this.#skips(path)) return;
    if (existsSync(path)) {
      this.#written.add(path);
      this.cannotFollow('changes', path);
      return;
    }
    let top = path;
    while (dirname(top) !== top && !existsSync(dirname(top))) top = dirname(top);
    this.#sought.add(top);
    this.#written.add(top);
    this.#made.add(top);
  }

  /** A folder from `mkdtemp`, whose name no other run or file can know. */
  madeTemporary(path: string): void {
    this.#made.add(path);
  }

  variable(name: string): void {
    this.#variables.add(name);
  }

  listVariables(): void {
    this.#listsVariables = true;
  }

  cannotFollow(what: string, path?: string): void {
    this.#unfollowed ??= { what, path };
  }

  /** Adds what another recording holds. */
  include({ read, probed, missing, sought = [], variables, listsVariables, unfollowed }: Inputs): void {
    this.loaded(read, missing);
    for (const path of probed) this.#probed.add(path);
    for (const path of sought) this.#sought.add(path);
    for (const name of variables) this.#variables.add(name);
    this.#listsVariables ||= listsVariables ?? false;
    this.#unfollowed ??= unfollowed;
  }

  inputs(): Inputs {
    // A skipped file would not leave it for whoever expects it.
    const left = [...this.#written].find((path) => this.#made.has(path) && existsSync(path));
    return {
      read: [...this.#read],
      probed: [...this.#probed],
      missing: [...new Set([...this.#missing, ...this.#sought])],
      sought: [...this.#sought],
      written: [...this.#written],
      variables: [...this.#variables],
      listsVariables: this.#listsVariables,
      unfollowed:
        this.#unfollowed ?? (left === undefined ? undefined : { what: 'leaves behind', path: left }),
    };
  }

  #skips(path: string): boolean {
    if (isInside(this.ignored, path)) return true;
    if (DEVICE.test(path) && !path.startsWith('/dev/shm/')) {
      if (!HARMLESS_DEVICE.test(path)) this.cannotFollow('uses', path);
      return true;
    }
    if (this.#made.size === 0) return false;
    for (let at = path; dirname(at) !== at; at = dirname(at)) if (this.#made.has(at)) return true;
    return false;
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  } catch {
    return false;
  }
}
