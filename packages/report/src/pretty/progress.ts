import type { RunEvent } from '@tapstack/contracts';
import type { Terminal } from '../output/output.js';
import { type Counts, countAs, countsOf } from '../results.js';
import { counted, duration } from '../text/amounts.js';
import type { Paint, Palette } from '../text/palette.js';
import { oneLine } from '../text/visible.js';
import { clipped, widthOf } from '../text/width.js';

export interface Progress {
  follow(event: RunEvent): void;
  /** Puts lasting text above the live lines. */
  print(text: string): void;
}

const tick = 100;
const spinner = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const eraseBelow = '\r\x1b[J';

/**
 * The live lines at the foot of a terminal. The cursor rests at their top and is never hidden, so a resize,
 * a stray line from elsewhere or a kill costs nothing that was printed and leaves nothing to restore.
 */
export function liveProgress(terminal: Terminal, paint: Palette): Progress {
  const running = new Map<string, Counts & { since: number }>();
  const finished: Counts = { passed: 0, failed: 0, skipped: 0 };
  const began = Date.now();
  let filesDone = 0;
  let filesInAll = 0;
  let timer: NodeJS.Timeout | undefined;
  let shown = false;

  function statusLine(now: number): string {
    const total = (key: keyof Counts): number =>
      [...running.values()].reduce((sum, counts) => sum + counts[key], finished[key]);
    const parts: [string, Paint][] = [
      [`${spinner.charAt(Math.floor(now / tick) % spinner.length)} `, paint.cyan],
      [`${filesDone}/${counted(filesInAll, 'file')}`, paint.bold],
      [`  ${total('passed')} passed`, paint.green],
      [total('failed') > 0 ? `  ${total('failed')} failed` : '', paint.red],
      [total('skipped') > 0 ? `  ${total('skipped')} skipped` : '', paint.yellow],
      [`  ${duration(now - began)}`, paint.dim],
    ];
    const plain = parts.map(([text]) => text).join('');
    if (widthOf(plain) >= terminal.columns) return clipped(plain, terminal.columns - 1);
    return parts.map(([text, colour]) => colour(text)).join('');
  }

  function liveLines(): string {
    const now = Date.now();
    const room = Math.max(0, Math.min(8, terminal.rows - 4));
    const files = [...running].slice(0, room).map(([file, { since }]) => {
      const time = now - since >= 1000 ? `  ${duration(now - since)}` : '';
      return `  ${clipped(oneLine(file), terminal.columns - 3 - time.length)}${time}`;
    });
    if (running.size > room) files.push(`  and ${running.size - room} more`);
    const lines = [
      '',
      statusLine(now),
      ...files.map((line) => paint.dim(clipped(line, terminal.columns - 1))),
    ];
    return `${lines.join('\n')}\x1b[${lines.length - 1}A\r`;
  }

  function print(text: string): void {
    terminal.write(shown ? eraseBelow + text + liveLines() : text);
  }

  return {
    print,
    follow(event) {
      if (event.type === 'run:start') {
        filesInAll = event.files.length;
        // Nothing is drawn before the first tick, so a quick run doesn't flicker.
        timer = setInterval(() => {
          shown = true;
          print('');
        }, tick).unref();
      } else if (event.type === 'file:start') {
        running.set(event.file, { passed: 0, failed: 0, skipped: 0, since: Date.now() });
      } else if (event.type === 'test:end') {
        const counts = running.get(event.file);
        if (counts) counts[countAs(event.status)] += 1;
      } else if (event.type === 'file:end') {
        const counts = countsOf(event);
        for (const key of ['passed', 'failed', 'skipped'] as const) finished[key] += counts[key];
        running.delete(event.file);
        filesDone += 1;
      } else if (event.type === 'run:end') {
        clearInterval(timer);
        if (shown) terminal.write(eraseBelow);
        shown = false;
      }
    },
  };
}
