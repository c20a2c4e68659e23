import type { FileResult } from '@tapstack/contracts';
import { isFailure } from '@tapstack/inlined/failures';

/** What has failed in a watch and not passed since. */
export class Failing {
  readonly #tests = new Map<string, Set<string>>();

  /** Unless the file ran `whole`, a test that did not pass this time keeps its failure. */
  record({ file, tests, entries }: FileResult, whole: boolean): void {
    const failing = new Set(whole ? [] : this.#tests.get(file));
    const nameOf = (test: FileResult['tests'][number]): string => JSON.stringify([test.groups, test.name]);
    for (const test of tests) if (test.status === 'passed') failing.delete(nameOf(test));
    for (const test of tests) if (test.status === 'failed') failing.add(nameOf(test));
    failing[entries.some(isFailure) ? 'add' : 'delete']('the file');
    this.#tests.set(file, failing);
  }

  forget(file: string): void {
    this.#tests.delete(file);
  }

  has(file: string): boolean {
    return Boolean(this.#tests.get(file)?.size);
  }

  files(): string[] {
    return [...this.#tests.keys()].filter((file) => this.has(file)).sort();
  }
}
