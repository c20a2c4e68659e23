import type { Problem } from '@tapstack/contracts';
import { portable } from '../problems/places.js';
import type { TestId } from '../protocol/messages.js';
import type { Attempt } from './attempt.js';
import type { FileState } from './file-state.js';
import { leakProblem, ruleFor } from './leaks.js';
import { activeResources } from './resources.js';

/** The list is made again after each test, so it must stay short. */
const MOST_TESTS = 20;

/** Tells the host what finished tests have left behind, in case a later test takes the process down. */
export class UnsettledWork {
  #attempts: Attempt[] = [];

  constructor(
    private readonly file: FileState,
    private readonly leaksAreFinal: boolean,
  ) {}

  update(latest: Attempt, startedWork: boolean): void {
    const { file } = this;
    const hadSome = this.#attempts.length > 0;
    if (startedWork && this.#attempts.length < MOST_TESTS) this.#attempts.push(latest);
    if (this.#attempts.length === 0) return;

    const held = file.resources.leaks();
    // A request, such as a read of a file, has no handle by which to find its owner.
    const requestsPending = activeResources().some((kind) => kind.includes('Req'));
    const leaks: [TestId, Problem][] = [];
    const tests: TestId[] = [];
    this.#attempts = this.#attempts.filter((attempt) => {
      const own = held.filter((leak) => leak.owner === attempt);
      const inProgress = requestsPending || own.some((leak) => leak.brief);
      if (inProgress) tests.push(attempt.log.test);
      const final = this.leaksAreFinal && !inProgress ? own : [];
      const leak = final.find((each) => ruleFor(each, file.rules) === 'fail');
      if (!leak) return inProgress;
      const failure = leakProblem(leak, attempt, 0);
      leaks.push([attempt.log.test, { ...failure, detail: portable(file.root, failure.detail ?? {}) }]);
      return true;
    });
    if (hadSome || this.#attempts.length > 0) file.journal.add({ type: 'unsettled', leaks, tests });
  }
}
