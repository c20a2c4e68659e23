// Words what happens outside any test's own call stack.
import type { Problem } from '@tapstack/contracts';
import { problem } from '../problems/errors.js';
import { userPlace } from '../problems/sites.js';
import { thrownProblem } from '../problems/thrown.js';
import { Attempt } from './attempt.js';
import type { Owner } from './ownership.js';
import type { Stray } from './policy.js';

function subjectFor(owner: Owner | undefined, running: Attempt | undefined): string {
  const meanwhile = running && running !== owner ? `, while ${running.title} was running` : '';
  if (!owner) return `Work that no test started${meanwhile && `${meanwhile},`}`;
  if (!(owner instanceof Attempt)) return `Work started outside the tests${meanwhile && `${meanwhile},`}`;
  return owner.ended ? `After ${owner.title} had ended${meanwhile}, its work` : 'Work that the test started';
}

export function strayProblem(
  kind: Stray['kind'],
  thrown: unknown,
  owner: Owner | undefined,
  running: Attempt | undefined,
): Problem {
  const verb = kind === 'exception' ? 'threw' : 'left a rejection unhandled:';
  const failure = thrownProblem('UNCAUGHT_ERROR', `${subjectFor(owner, running)} ${verb}`, thrown);
  return { ...failure, detail: { ...failure.detail, place: failure.detail?.place ?? owner?.place } };
}

export function exitProblem(
  code: unknown,
  stack: string,
  owner: Owner | undefined,
  running: Attempt | undefined,
): Problem {
  const indirect = !owner || (owner instanceof Attempt && owner.ended);
  const subject = indirect ? subjectFor(owner, running) : owner instanceof Attempt ? 'The test' : 'The file';
  return problem('PROCESS_EXIT', `${subject} called process.exit(${code ?? ''})`, {
    place: userPlace(stack),
    stack,
    hint: 'That would end the run. To test code that exits, mock it: t.patch(process).$mock("exit").',
  });
}
