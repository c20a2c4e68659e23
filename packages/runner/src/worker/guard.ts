// Watches the whole process for what no test's own call stack would show.
import { FileRun } from '../engine/file-run.js';
import type { FileSetup } from '../engine/file-state.js';
import { currentOwner, ownerOf, trackOwners } from '../engine/ownership.js';
import { Resources } from '../engine/resources.js';
import { problem } from '../problems/errors.js';
import { captureSite, userPlace, withoutOurFrames } from '../problems/sites.js';
import { stopSignal } from '../problems/thrown.js';

const events: NodeJS.EventEmitter = process;

/** Passes uncaught errors, calls of `process.exit` and new timers and handles on to the file that is running. */
export class Guard {
  readonly resources = new Resources();
  file: FileRun | undefined;
  #foreignTestIn: FileRun | undefined;

  constructor() {
    // Node would print a warning into the test's output.
    process.on('rejectionHandled', () => {});
    const onExit = (code: unknown, stack: string): void => this.file?.onExit(code, stack, currentOwner());
    process.exit = function exit(code): never {
      onExit(code, withoutOurFrames(String(captureSite(16, exit).stack)).replace(/^.*\n?/, ''));
      throw stopSignal('process.exit() was called in a test.');
    };
    trackOwners((type, resource, owner) => {
      this.resources.add(type, resource, owner);
      // The type of node:test's own async resource.
      if (type === 'Test') this.#refuseForeignTest();
    });
    this.#listen();
  }

  openFile(setup: Omit<FileSetup, 'resources' | 'beforePhase'>): FileRun {
    this.file = new FileRun({ ...setup, resources: this.resources, beforePhase: () => this.#listen() });
    return this.file;
  }

  readonly #onException = (thrown: unknown, origin: string): void => {
    if (origin !== 'unhandledRejection') this.file?.onStray('exception', thrown, undefined, currentOwner());
    // Under --unhandled-rejections=strict, Node tells both listeners.
    else if (!events.listeners(origin).includes(this.#onRejection)) this.#onRejection(thrown, undefined);
  };

  readonly #onRejection = (reason: unknown, promise: Promise<unknown> | undefined): void => {
    this.file?.onStray('rejection', reason, promise, promise ? ownerOf(promise) : currentOwner());
  };

  /** A test may take every listener off to try a handler of its own, but only for itself. */
  #listen(): void {
    if (!events.listeners('uncaughtException').includes(this.#onException))
      events.on('uncaughtException', this.#onException);
    if (!events.listeners('unhandledRejection').includes(this.#onRejection))
      events.on('unhandledRejection', this.#onRejection);
  }

  /** Its failures would only be printed. */
  #refuseForeignTest(): void {
    const { file } = this;
    if (!file || this.#foreignTestIn === file) return;
    this.#foreignTestIn = file;
    file.state.mustBeLast = true;
    file.state.log.fail(
      problem('FOREIGN_TEST', 'The file declares a test with node:test', {
        place: userPlace(captureSite(16).stack),
        hint: 'Its tests report to nobody here. Import test, describe and the hooks from tapstack.',
      }),
    );
  }
}
