import { duration } from '@tapstack/inlined/duration';
import { clipped, counted, type Palette, type Terminal } from '@tapstack/report/internal';
import type { Status } from './schema.js';

export interface Progress {
  surveyed(done: number, testFiles: number): void;
  judged(status: Status, mutants: number): void;
  end(): void;
}

const LIVE_MS = 100;
/** A log gets a line now and then, so that a long run doesn't look dead. */
const LOGGED_MS = 30_000;

/** One line, which a terminal redraws in place. */
export function showProgress(terminal: Terminal | undefined, paint: Palette): Progress {
  const began = Date.now();
  let text = 'Finding the mutants';
  let judged = 0;
  let survived = 0;
  let shown = false;

  function draw(): void {
    const line = `${text}  ${duration(Date.now() - began)}`;
    shown = true;
    if (terminal) terminal.write(`\r\x1b[K${paint.cyan(clipped(line, terminal.columns - 1))}`);
    else process.stderr.write(`${line}\n`);
  }

  const timer = setInterval(draw, terminal ? LIVE_MS : LOGGED_MS).unref();
  return {
    surveyed(done, testFiles) {
      text = `Running the tests with no mutant: ${done}/${counted(testFiles, 'file')}`;
    },
    judged(status, mutants) {
      if (status === 'Survived') survived++;
      text = `${++judged}/${counted(mutants, 'mutant')}, ${survived} survived`;
    },
    end() {
      clearInterval(timer);
      if (shown) terminal?.write('\r\x1b[K');
      shown = false;
    },
  };
}
