import type { TestStatus } from '@tapstack/contracts';
import { problem } from '../problems/errors.js';
import { fromRoot } from '../problems/places.js';
import type { TestId } from '../protocol/messages.js';
import type { FileState } from './file-state.js';
import type { RunningTest } from './policy.js';
import { StepRunner } from './step-runner.js';
import type { Test } from './tree.js';

/** After Ctrl-C, how long a test has to answer its signal before its clean-up starts. */
const INTERRUPT_MS = 250;

/** One attempt at a test: what its policy runs it through, and the owner of the work that it starts. */
export class Attempt extends StepRunner implements RunningTest {
  ended = false;
  state: unknown;
  #skipped: { reason: string | undefined } | undefined;
  #abort: AbortController | undefined;

  constructor(
    file: FileState,
    readonly test: Test,
    id: TestId,
    readonly attempt: number,
    lane: number,
  ) {
    super(file, file.newLog(id, attempt), lane, [id]);
  }

  override get title(): string {
    return `the test "${this.test.id}"`;
  }

  override get place(): string | undefined {
    return this.test.line > 0 ? `${this.file.path}:${this.test.line}:1` : undefined;
  }

  get signal(): AbortSignal {
    this.#abort ??= new AbortController();
    if (this.abandoned || this.file.interrupted) this.#sendAbort();
    return this.#abort.signal;
  }

  skip(reason?: string): void {
    this.#skipped ??= { reason };
  }

  stillOpen(): string[] {
    const { resources, root } = this.file;
    const own = resources.leaks().filter((leak) => leak.owner === this);
    return own.map(({ what, place }) => (place ? `${what} (${fromRoot(root, place)})` : what));
  }

  interrupt(): void {
    this.log.fail(problem('INTERRUPTED', 'The test was in progress when the run was interrupted'));
    this.cutShort(INTERRUPT_MS);
    this.#sendAbort();
  }

  end(): { status: TestStatus; reason?: string | undefined } {
    this.ended = true;
    this.log.close();
    if (this.log.failures > 0) return { status: 'failed' };
    return this.#skipped ? { status: 'skipped', reason: this.#skipped.reason } : { status: 'passed' };
  }

  protected override abandon(): void {
    super.abandon();
    this.#sendAbort();
  }

  #sendAbort(): void {
    const abort = this.#abort;
    if (!abort || abort.signal.aborted) return;
    const reason = this.file.interrupted
      ? new DOMException('The run was interrupted.', 'AbortError')
      : new DOMException(`The runner stopped waiting for ${this.title}.`, 'TimeoutError');
    this.act(() => abort.abort(reason));
  }
}
