// Watches the whole process for what no test's own call stack would show.
import { problem } from '../errors.js';
import { FileRun } from './file-run.js';
import { currentOwner, type Owner, ownerOf, trackOwners } from './ownership.js';
import { Resources } from './resources.js';
import { captureSite, userPlace, withoutOurFrames } from './sites.js';
import type { Surroundings } from './stage.js';
import { TestRun } from './test-run.js';
import { isStopSignal, stopSignal, thrownProblem } from './thrown.js';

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

  const onException = (thrown: unknown, origin: string): void => {
    // Under --unhandled-rejections=strict a rejection arrives here as well.
    if (origin !== 'unhandledRejection') stray('threw', thrown, currentOwner());
  };
  const onRejection = (reason: unknown, promise: Promise<unknown>): void =>
    stray('left a rejection unhandled:', reason, promise ? ownerOf(promise) : currentOwner());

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
    if (file.running) file.running.interrupt();
    throw stopSignal('process.exit() was called in a test.');
  };
  trackOwners((type, resource, owner) => resources.add(type, resource, owner));

  return (surroundings) => {
    // An earlier file may have removed every listener.
    if (!process.listeners('uncaughtException').includes(onException))
      process.on('uncaughtException', onException);
    if (!process.listeners('unhandledRejection').includes(onRejection))
      process.on('unhandledRejection', onRejection);
    file = new FileRun(surroundings, resources, charge);
    return file;
  };
}
