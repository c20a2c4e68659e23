import type { RunEvent } from '@tapstack/contracts';
import { cellWidth } from '@tapstack/inlined/cell-width';
import { duration } from '@tapstack/inlined/duration';
import { addCounts, type Counts } from '@tapstack/inlined/failures';
import { fileKey, fileLabel } from '@tapstack/inlined/file-identity';
import type { Terminal } from '../output/output.js';
import { countAs } from '../results.js';
import { counted } from '../text/counted.js';
import type { Paint, Palette } from '../text/palette.js';
import { oneLine } from '../text/visible.js';
import { clipped } from '../text/width.js';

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
  const running = new Map<string, Counts & { label: string; since: number }>();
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
    if (cellWidth(plain) >= terminal.columns) return clipped(plain, terminal.columns - 1);
    return parts.map(([text, colour]) => colour(text)).join('');
  }

  function liveLines(): string {
    const now = Date.now();
    const room = Math.max(0, Math.min(8, terminal.rows - 4));
    const files = [...running.values()].slice(0, room).map(({ label, since }) => {
      const time = now - since >= 1000 ? `  ${duration(now - since)}` : '';
      return `  ${clipped(oneLine(label), terminal.columns - 3 - time.length)}${time}`;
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
        running.set(fileKey(event), {
          passed: 0,
          failed: 0,
          skipped: 0,
          label: fileLabel(event),
          since: Date.now(),
        });
      } else if (event.type === 'test:end') {
        const counts = running.get(fileKey(event));
        if (counts) counts[countAs(event.status)] += 1;
      } else if (event.type === 'file:end') {
        addCounts(finished, event);
        running.delete(fileKey(event));
        filesDone += 1;
      } else if (event.type === 'run:end') {
        clearInterval(timer);
        if (shown) terminal.write(eraseBelow);
        shown = false;
      }
    },
  };
}
