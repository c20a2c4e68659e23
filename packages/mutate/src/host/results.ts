// From judged mutants to the report.
import { fileLabel } from '@tapstack/inlined/file-identity';
import { digest, readText } from '@tapstack/loader/internal';
import { emptyReport, type MutantResult, type Report, type RunFacts, type Status } from '../report/schema.js';
import type { Outcome } from './outcome.js';
import type { TestFile } from './test-file.js';
import type { Case } from './trials.js';

/** The first that any file gave counts. */
const STATUSES: [Outcome['status'], Status][] = [
  ['failed', 'Killed'],
  ['timedOut', 'Timeout'],
  ['unknown', 'RuntimeError'],
];

export class Results {
  readonly report: Report;
  /** The ids of each file's tests. They go by position, since a name may differ from one shard to the next. */
  readonly #ids = new Map<TestFile, string[]>();

  constructor(root: string, facts: RunFacts, files: TestFile[]) {
    this.report = emptyReport(root, facts);
    let count = 0;
    for (const file of files) {
      const { target, tests, all } = file;
      const ids = tests.map(() => String(count++));
      this.#ids.set(file, ids);
      this.report.testFiles[fileLabel({ file: target.file, project: target.project.name })] = {
        source: readText(target.path),
        tests: all.map((position) => {
          const { id = '', line = 0 } = tests[position] ?? {};
          return {
            id: ids[position] as string,
            name: id,
            location: { start: { line: line || 1, column: 1 } },
          };
        }),
      };
    }
  }

  add({ subject, noticed, completed }: Case): MutantResult {
    const { source, mutant, number } = subject;
    const files = [...this.#ids.keys()];
    const coveredBy = files.flatMap((file) => this.#idsOf(file, file.testsThatRun(subject)));
    const isStatic = files.some((file) => file.sharesRunOf(subject));
    const [outcome, noticedAs] =
      STATUSES.find(([name]) => noticed.some(([, { status }]) => status === name)) ?? [];
    const isReached = files.some((file) => file.testsFor(subject).length > 0);
    const result: MutantResult = {
      id: `${digest(source.name).slice(0, 8)}-${number}`,
      mutatorName: mutant.kind,
      replacement: mutant.replacement,
      location: mutant.location,
      status: mutant.ignored ? 'Ignored' : (noticedAs ?? (isReached ? 'Survived' : 'NoCoverage')),
      statusReason: mutant.ignored ?? noticed.find(([, { status }]) => status === outcome)?.[1].reason,
      static: isStatic,
      coveredBy,
      killedBy: noticed.flatMap(([file, { by, status }]) =>
        status === 'unknown' ? [] : this.#idsOf(file, by),
      ),
      testsCompleted: completed,
    };
    const language = /\.[cm]?tsx?$/.test(source.name) ? 'typescript' : 'javascript';
    this.report.files[source.name] ??= { language, source: source.text, mutants: [] };
    this.report.files[source.name]?.mutants.push(result);
    return result;
  }

  #idsOf(file: TestFile, tests: number[]): string[] {
    const ids = this.#ids.get(file) as string[];
    return tests.map((position) => ids[position] as string);
  }
}
