import type { Reporter, RunEvent } from '@tapstack/contracts';
import { createSpool } from '@tapstack/inlined/spool';
import { unwritable } from '../errors.js';
import type { ReporterOptions } from '../options.js';
import { inPieces } from './pieces.js';

export interface Terminal {
  readonly columns: number;
  readonly rows: number;
  /** Writes at once, also between events. */
  write(text: string): void;
}

/** What a format sees of the place that its text goes to. */
export interface Output {
  write(text: string): void;
  readonly colour: boolean;
  readonly terminal?: Terminal | undefined;
}

export type Format = (output: Output, options: ReporterOptions) => (event: RunEvent) => void;

export interface Destination {
  readonly colour: boolean;
  readonly terminal?: Terminal | undefined;
  start?(): void;
  send(text: string): void | Promise<void>;
  end?(): void;
}

/** `FORCE_COLOR` outranks `NO_COLOR`, as it does in Node. */
export function wantsColour(byDefault: boolean): boolean {
  const { FORCE_COLOR, NO_COLOR } = process.env;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return byDefault && !NO_COLOR;
}

export function callbackDestination(write: (text: string) => void): Destination {
  const refuse = (error: unknown): never => {
    throw unwritable('its "write" function', error);
  };
  return {
    colour: wantsColour(false),
    send(text) {
      try {
        const result: unknown = write(text);
        return result instanceof Promise ? result.then(() => {}, refuse) : undefined;
      } catch (error) {
        return refuse(error);
      }
    },
  };
}

/**
 * Sends what a format writes in pieces of about a megabyte, as it is written. While a slow destination is busy
 * with one piece, the next ones wait in a spool, so memory doesn't grow with the report.
 */
export function writeThrough(
  destination: Destination,
  start: (output: Output) => (event: RunEvent) => void,
): Reporter {
  const spool = createSpool();
  const waiting: (() => string)[] = [];
  let sending: void | Promise<void>;

  const pieces = inPieces((piece) => {
    if (sending) waiting.push(spool(piece));
    else {
      sending = destination.send(piece);
      // If the format throws meanwhile, that is the error to report.
      sending?.catch(() => {});
    }
  });
  const handle = start({ colour: destination.colour, terminal: destination.terminal, write: pieces.write });

  async function drain(): Promise<void> {
    try {
      await sending;
      for (let next = waiting.shift(); next; next = waiting.shift()) await destination.send(next());
    } finally {
      sending = undefined;
      waiting.length = 0;
    }
  }

  return {
    report(event) {
      if (event.type === 'run:start') destination.start?.();
      handle(event);
      pieces.flush();
      const end = (): void => (event.type === 'run:end' ? destination.end?.() : undefined);
      return sending ? drain().then(end) : end();
    },
  };
}
