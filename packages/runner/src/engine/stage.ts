import type { FileScope } from '@tapstack/contracts';
import type { Limit } from '../platform/limit.js';
import type { Rules } from '../protocol/messages.js';
import type { Journal } from './log.js';
import type { Owner } from './ownership.js';

export interface FreshImport {
  namespace: Record<string, unknown>;
  unused(): string[];
}

/** What differs between a child of the command and a file that runs itself. */
export interface Surroundings {
  root: string;
  file: string;
  rules: Rules;
  journal: Journal;
  /** Sends what was printed since the last call as the output of this test. */
  sendOutput(index: number): void;
  importFresh(path: string, replacements: Record<string, unknown> | undefined): Promise<FreshImport>;
}

/** What a test needs from the file that it runs in. */
export interface Stage extends Surroundings {
  readonly atEnd: Set<(file: FileScope) => unknown>;
  /** Starts a limit, and tells the supervisor whom to blame if the process is not heard from again. */
  begin(ms: number, from: number, to: number, what?: string): Limit;
  /** Words the timers and handles that the owner has made and not closed. */
  stillOpen(owner: Owner): string[];
  /** The owner itself, or the file that is running now if the owner's own file has been reported. */
  charge(owner?: Owner): Owner;
}
