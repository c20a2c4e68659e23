import type { Target } from '@tapstack/runner/internal';
import type { Reach } from '../protocol/messages.js';
import type { FileRun } from './file-runner.js';
import type { Subject } from './sources.js';

export interface KnownTest {
  /** Its full name. */
  id: string;
  line: number;
  ms: number;
  /** It was not skipped. */
  runs: boolean;
}

interface SiteReach {
  outside: Set<number>;
  tests: Map<number, number[]>;
}

/** A test file that passes, with what its tests reach. A test is known by its position in `tests`. */
export class TestFile {
  readonly tests: KnownTest[];
  readonly steps: number;
  /** What a run costs before its first test. */
  readonly loadMs: number;
  /** The sources that stay loaded after it. */
  readonly kept: string[];
  readonly #positions: Map<string, number>;
  readonly #modules = new Map<string, SiteReach>();

  constructor(
    readonly target: Target,
    { result, observed }: FileRun,
  ) {
    this.tests = result.tests.map(({ id = '', line = 0, ms, status }) => ({
      id,
      line,
      ms,
      runs: status === 'passed',
    }));
    this.#positions = new Map(this.tests.map(({ id }, position) => [id, position]));
    this.loadMs = Math.max(1, result.ms - this.msOf(this.all));
    const parts = observed.flatMap(({ reach }) => reach ?? []);
    this.steps = parts.reduce((sum, { steps }) => sum + steps, 0);
    this.kept = parts.flatMap(({ modules }) => modules.filter(({ kept }) => kept).map(({ file }) => file));
    for (const part of parts) this.#take(part);
  }

  get all(): number[] {
    return [...this.tests.keys()].filter((position) => this.tests[position]?.runs);
  }

  positionOf(id: string | undefined): number | undefined {
    return this.#positions.get(id ?? '');
  }

  msOf(tests: number[]): number {
    return tests.reduce((sum, position) => sum + (this.tests[position]?.ms ?? 0), 0);
  }

  /** The tests during which the mutant's code ran. */
  testsThatRun({ source, mutant }: Subject): number[] {
    return this.#modules.get(source.path)?.tests.get(mutant.site) ?? [];
  }

  /** Whether the mutant's code ran once for all the tests: as a module loaded, or in the hook of a group. */
  sharesRunOf(subject: Subject): boolean {
    const { source, mutant } = subject;
    const isOutside = this.#modules.get(source.path)?.outside.has(mutant.site) === true;
    return isOutside || (mutant.topLevel && this.testsThatRun(subject).length > 0);
  }

  /** The tests that could notice the mutant, in their order. */
  testsFor(subject: Subject): number[] {
    return this.sharesRunOf(subject) ? this.all : this.testsThatRun(subject);
  }

  #take({ modules }: Reach): void {
    for (const { file, outside, byTest } of modules) {
      const module: SiteReach = this.#modules.get(file) ?? { outside: new Set(), tests: new Map() };
      this.#modules.set(file, module);
      for (const site of outside) module.outside.add(site);
      const positioned = byTest.map(([id, sites]) => [this.positionOf(id) ?? -1, sites] as const);
      for (const [position, sites] of positioned.sort(([a], [b]) => a - b)) {
        if (!this.tests[position]?.runs) continue;
        for (const site of sites) {
          const tests = module.tests.get(site);
          if (!tests) module.tests.set(site, [position]);
          else if (tests.at(-1) !== position) tests.push(position);
        }
      }
    }
  }
}
