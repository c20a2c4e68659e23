import type { Problem } from '@tapstack/contracts';
import { exactDuration } from '@tapstack/inlined/duration';
import { isFrame } from '@tapstack/inlined/stack-frames';
import { loaderPackage } from '../../platform/on-demand.js';
import { problem } from '../../problems/errors.js';
import { portable } from '../../problems/places.js';
import { userPlace, withoutOurFrames } from '../../problems/sites.js';
import type { Settings } from '../../protocol/messages.js';
import type { WorkerExit } from './worker.js';

function stuck(
  subject: string,
  limit: number,
  trace: string,
  { root, cacheDir, shared }: Settings,
  variant?: string,
): Problem {
  const message = `${subject} was stopped at its limit of ${exactDuration(limit)}`;
  const { createLoader } = loaderPackage();
  const frames = trace.split('\n').filter(isFrame);
  const stack = withoutOurFrames(
    createLoader({ root, cacheDir, shared }).mapStack(frames.join('\n'), variant),
  );
  const place = userPlace(stack);
  const hint = place
    ? 'It never gave the event loop a turn. This is the line that it was running.'
    : 'It never gave the event loop a turn: it sat in a blocking call or an endless loop.';
  return problem('TEST_TIMEOUT', message, portable(root, { place, stack: stack || undefined, hint }));
}

export function ranOutOfMemory({ output }: WorkerExit): boolean {
  return /heap out of memory|Fatal JavaScript invalid size|Fatal process out of memory/i.test(output);
}

/** Words why a worker did not finish its job. */
export function exitProblem(exit: WorkerExit, settings: Settings, variant?: string): Problem {
  const {
    phases: [phase],
    trace,
    code,
    signal,
    error,
  } = exit;
  const subject = phase ? (phase.what ?? 'The test') : 'Starting Node';
  if (trace !== undefined) return stuck(subject, phase?.limit ?? 0, trace, settings, variant);
  if (error) return problem('PROCESS_CRASH', `A process for the file could not be started: ${error.message}`);
  if (ranOutOfMemory(exit)) {
    return problem('PROCESS_CRASH', `${subject} ran out of memory${signal ? ` (${signal})` : ''}`);
  }
  if (!signal) return problem('PROCESS_EXIT', `${subject} ended its process with status ${code}`);
  const hint =
    signal === 'SIGKILL' ? 'The system also sends this signal when it is out of memory.' : undefined;
  return problem(
    'PROCESS_CRASH',
    `${subject} crashed: its process was ended by ${signal}`,
    hint ? { hint } : undefined,
  );
}
