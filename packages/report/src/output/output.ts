import type { Reporter, RunEvent } from '@tapstack/contracts';
import { unwritable } from '../errors.js';
import type { ReporterOptions } from '../options.js';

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

const pieceLength = 1 << 20;

/** Sends what a format writes for one event in few pieces, none of which nears the longest possible string. */
export function writeThrough(
  destination: Destination,
  start: (output: Output) => (event: RunEvent) => void,
): Reporter {
  const pieces: string[] = [];
  const handle = start({
    colour: destination.colour,
    terminal: destination.terminal,
    write(text) {
      const last = pieces.at(-1);
      if (last === undefined || last.length > pieceLength) pieces.push(text);
      else pieces[pieces.length - 1] = last + text;
    },
  });

  function flush(last: boolean): void | Promise<void> {
    for (let piece = pieces.shift(); piece !== undefined; piece = pieces.shift()) {
      const sending = piece === '' ? undefined : destination.send(piece);
      if (sending) return sending.then(() => flush(last));
    }
    if (last) destination.end?.();
  }

  return {
    report(event) {
      if (event.type === 'run:start') destination.start?.();
      handle(event);
      return flush(event.type === 'run:end');
    },
  };
}
