import { isInside } from '@tapstack/inlined/is-inside';
import { type DialectReader, type DialectSigns, GLOBALS, NATIVE } from './dialect-of.js';
import type { Project } from './project.js';

/** Each project with the files that it claims, or undefined if it takes whatever is found. */
export type Claims = ReadonlyMap<Project, ReadonlySet<string> | undefined>;

/** Decides in which projects a test file runs: by what it imports, and then by who claims it. */
export class Owners {
  readonly #projects: Project[];
  /** The dialects that have projects here. */
  readonly #foreign: string[];
  #allNative: boolean | undefined;

  /** @param candidates The files that tapstack's own conventions found. */
  constructor(
    private readonly claims: Claims,
    private readonly reader: DialectReader,
    dialects: readonly DialectSigns[],
    private readonly candidates: readonly string[],
  ) {
    this.#projects = [...claims.keys()];
    this.#foreign = dialects
      .map(({ name }) => name)
      .filter((name) => this.#projects.some(({ dialect }) => dialect === name));
  }

  /**
   * @param named The file was named outright, so it runs even if no project claims it.
   * @param conventional tapstack's own search found it.
   */
  of(path: string, named: boolean, conventional: boolean): Project[] {
    const dialect = this.#dialectOf(path, named);
    const projects = this.#projects.filter((project) => project.dialect === dialect);
    const claiming = projects.filter((project) => this.claims.get(project)?.has(path) ?? conventional);
    if (claiming.length > 0 || !named) return claiming;
    const around = projects
      .filter(({ root }) => isInside(root, path))
      .sort((a, b) => b.root.length - a.root.length);
    return [...around, ...projects].slice(0, 1);
  }

  #dialectOf(path: string, named: boolean): string | undefined {
    if (this.#foreign.length === 0) return NATIVE;
    const written = this.reader.of(path);
    if (written === NATIVE || this.#foreign.includes(written ?? '')) return written;
    if (written !== GLOBALS && this.#isNativeSuite()) return NATIVE;
    const claiming = this.#foreign.filter((name) =>
      this.#projects.some((project) => project.dialect === name && this.claims.get(project)?.has(path)),
    );
    const [first, second] = claiming.length === 0 && named ? this.#foreign : claiming;
    if (second === undefined) return first;
    const helper = this.reader.byHelper(path);
    return helper === second ? second : first;
  }

  /** In a suite with tapstack's tests and no others, a file that gives no sign is tapstack's too. */
  #isNativeSuite(): boolean {
    if (this.#allNative === undefined) {
      const written = new Set(this.candidates.map((path) => this.reader.of(path)));
      written.delete(undefined);
      this.#allNative = written.size === 1 && written.has(NATIVE);
    }
    return this.#allNative;
  }
}
