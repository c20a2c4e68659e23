// Watches the whole process for what no test's own call stack would show.

import { FileRun } from '../../engine/file-run.js';
import { currentOwner, type Owner, ownerOf, trackOwners } from '../../engine/ownership.js';
import { Resources } from '../../engine/resources.js';
import type { Surroundings } from '../../engine/stage.js';
import { TestRun } from '../../engine/test-run.js';
import { problem } from '../../problems/errors.js';
import { captureSite, userPlace, withoutOurFrames } from '../../problems/sites.js';
import { isStopSignal, stopSignal, thrownProblem } from '../../problems/thrown.js';
import { watchForHandling } from './late-handling.js';

const events: NodeJS.EventEmitter = process;
const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Starts watching, once for a process. Gives the function that opens each file in turn. */
export function guardProcess(): (surroundings: Surroundings) => FileRun {
  const resources = new Resources();
  let file: FileRun;
  const charge = (owner?: Owner): Owner => (owner && file.owns(owner) ? owner : file);

  function circumstances(owner: Owner | undefined): string {
    const meanwhile =
      file.running && file.running !== owner ? `, while ${file.running.title} was running` : '';
    if (!owner) return `Work that no test started${meanwhile && `${meanwhile},`}`;
    if (!file.owns(owner))
      return `Work that ${owner.title} started in an earlier file${meanwhile && `${meanwhile},`}`;
    if (owner === file) return `Work started outside the tests${meanwhile && `${meanwhile},`}`;
    const late = owner instanceof TestRun && owner.ended;
    return late ? `After ${owner.title} had ended${meanwhile}, its work` : 'Work that the test started';
  }

  function stray(verb: string, thrown: unknown, owner: Owner | undefined): void {
    if (isStopSignal(thrown) || (owner instanceof TestRun && owner.abandoned)) return;
    const charged = charge(owner);
    const failure = thrownProblem('UNCAUGHT_ERROR', `${circumstances(owner)} ${verb}`, thrown);
    charged.log.fail({
      ...failure,
      detail: { ...failure.detail, place: failure.detail?.place ?? charged.place },
    });
    file.interrupt(charged);
  }

  const REJECTED = 'left a rejection unhandled:';
  const isListening = (event: string, listener: unknown): boolean =>
    events.listeners(event).includes(listener as never);

  function onException(thrown: unknown, origin: string): void {
    if (origin !== 'unhandledRejection') stray('threw', thrown, currentOwner());
    // Under --unhandled-rejections=strict, Node tells both listeners.
    else if (!isListening(origin, onRejection)) stray(REJECTED, thrown, currentOwner());
  }

  function onRejection(reason: unknown, promise: Promise<unknown> | undefined): void {
    const owner = promise ? ownerOf(promise) : currentOwner();
    const { running } = file;
    if (promise && running && owner === running && !running.ended && !isStopSignal(reason)) {
      const wasHandled = watchForHandling(promise, file.stage.file);
      running.defer('last', () => wasHandled() || stray(REJECTED, reason, owner));
    } else stray(REJECTED, reason, owner);
  }

  /** A test may take every listener off to try a handler of its own, but only for itself. */
  function listen(): void {
    if (!isListening('uncaughtException', onException)) process.on('uncaughtException', onException);
    if (!isListening('unhandledRejection', onRejection)) process.on('unhandledRejection', onRejection);
  }

  // Node would print a warning into the test's output.
  process.on('rejectionHandled', () => {});

  process.exit = function exit(code): never {
    const owner = currentOwner();
    const charged = charge(owner);
    const stack = withoutOurFrames(String(captureSite(16, exit).stack)).replace(/^.*\n?/, '');
    const direct = owner === charged && !(owner instanceof TestRun && owner.ended);
    const subject = !direct ? circumstances(owner) : owner === file ? capitalised(file.title) : 'The test';
    charged.log.fail(
      problem('PROCESS_EXIT', `${subject} called process.exit(${code ?? ''})`, {
        place: userPlace(stack),
        stack,
        hint: 'That would end the run. To test code that exits, mock it: t.patch(process).$mock("exit").',
      }),
    );
    file.interrupt(charged);
    throw stopSignal('process.exit() was called in a test.');
  };

  const taint = (): void => {
    file.tainted = true;
  };
  trackOwners((type, resource, owner) => {
    resources.add(type, resource, owner);
    // Its failures would only be printed. The type is that of node:test's own async resource.
    if (type !== 'Test' || file.stage.atEnd.has(taint)) return;
    file.stage.atEnd.add(taint);
    const hint = 'Its tests report to nobody here. Import test, describe and the hooks from tapstack.';
    file.log.fail(
      problem('FOREIGN_TEST', 'The file declares a test with node:test', {
        place: userPlace(captureSite(16).stack),
        hint,
      }),
    );
  });

  return (surroundings) => {
    file = new FileRun(surroundings, resources, charge, listen);
    listen();
    return file;
  };
}
