// Which tests are likeliest to kill a mutant, going by those that have killed its neighbours.
import type { Source, Subject } from './sources.js';
import type { TestFile } from './test-file.js';

const { basename } = process.getBuiltinModule('node:path');

/** Only the latest kills in a source count, since mutants are tried in the order of their lines. */
const REMEMBERED = 12;

interface Kill {
  file: TestFile;
  test: number | undefined;
  line: number;
}

const stem = (path: string): string => basename(path).replace(/\..*/, '').toLowerCase();

export class Likelihood {
  readonly #kills = new Map<Source, Kill[]>();

  noteKill({ source, mutant }: Subject, file: TestFile, test: number | undefined): void {
    const kill = { file, test, line: mutant.location.start.line };
    this.#kills.set(source, [kill, ...(this.#kills.get(source) ?? []).slice(0, REMEMBERED - 1)]);
  }

  /** The file that promises a kill soonest. */
  bestFile(subject: Subject, files: Iterable<TestFile>): TestFile | undefined {
    let best: { file: TestFile; promise: number } | undefined;
    for (const file of files) {
      const promise =
        this.#chance(subject, file) / Math.sqrt(file.loadMs + file.msOf(file.testsFor(subject)));
      if (!best || promise > best.promise) best = { file, promise };
    }
    return best?.file;
  }

  /** A test to try alone first, if waiting for those before it would cost more than loading the file twice. */
  favourite(subject: Subject, file: TestFile, tests: number[]): number | undefined {
    const kills = this.#kills.get(subject.source) ?? [];
    const test = kills.find((kill) => kill.file === file && tests.includes(kill.test ?? -1))?.test;
    if (test === undefined) return undefined;
    const wait = file.msOf(tests.filter((other) => other < test));
    return wait > 2 * (file.loadMs + file.msOf([test])) ? test : undefined;
  }

  #chance(subject: Subject, file: TestFile): number {
    const { source, mutant } = subject;
    const nearness = (this.#kills.get(source) ?? [])
      .filter((kill) => kill.file === file)
      .reduce((sum, { line }) => sum + 50 / (5 + Math.abs(line - mutant.location.start.line)), 0);
    const isNamesake = stem(file.target.path) === stem(source.path);
    const share = file.testsThatRun(subject).length / file.tests.length;
    return 0.1 + share + nearness + (isNamesake ? 3 : 0);
  }
}
