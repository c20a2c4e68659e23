import { systemCode, unwritable } from '../errors.js';
import { type Destination, type Terminal, wantsColour } from './output.js';

/** All reporters of a process take turns, or two long texts would mingle in a slow pipe. */
interface Shared {
  turn: Promise<unknown>;
}

function shared(): Shared {
  const home = globalThis as { [key: symbol]: Shared | undefined };
  const key = Symbol.for('tapstack.report');
  home[key] ??= { turn: Promise.resolve() };
  return home[key];
}

/** `commands` lets the text give orders to GitHub Actions, which otherwise it can't. */
export function standardOutput({ commands }: { commands: boolean }): Destination {
  const terminal = findTerminal();
  const send = terminal?.write ?? sendInTurn;
  const guarded = !commands && process.env.GITHUB_ACTIONS === 'true';
  const capable = process.env.TERM === 'dumb' ? undefined : terminal;
  return {
    colour: wantsColour(capable !== undefined),
    terminal: capable,
    send: guarded ? (text) => send(withoutCommands(text)) : send,
  };
}

/** GitHub obeys `::` after any indentation and `##[` anywhere. A space of no width breaks up both. */
function withoutCommands(text: string): string {
  return text
    .replace(/^((?:[^\S\r\n\u2028\u2029]|\x85)*):(?=:)/gm, '$1:\u200b')
    .replaceAll('##[', '##\u200b[');
}

/** Touches `process.stdout` only if it may be a terminal, since that loads all of Node's streams. */
function findTerminal(): Terminal | undefined {
  const fs = process.getBuiltinModule('node:fs');
  // As bigints, which have a buffer of their own: after a plain stat of a pipe, `require` stops following links.
  const stats = fs.fstatSync(1, { bigint: true });
  if (!stats.isCharacterDevice()) return undefined;
  if (stats.rdev === fs.statSync('/dev/null', { bigint: true, throwIfNoEntry: false })?.rdev)
    return undefined;
  const { stdout } = process;
  if (!stdout.isTTY) return undefined;
  return {
    get columns() {
      return stdout.columns || 80;
    },
    get rows() {
      return stdout.rows || 24;
    },
    write: (text) => void stdout.write(text),
  };
}

function sendInTurn(text: string): Promise<void> {
  const state = shared();
  const sent = state.turn.then(() => sendWhole(Buffer.from(text)));
  state.turn = sent.catch(() => {});
  return sent;
}

/** Off the main thread, so that a slow reader doesn't hold up the timers that watch over the tests. */
function sendWhole(bytes: Buffer): Promise<void> {
  const fs = process.getBuiltinModule('node:fs');
  return new Promise((resolve, reject) => {
    const sendFrom = (offset: number): void =>
      fs.write(1, bytes, offset, bytes.length - offset, null, (error, written) => {
        const code = systemCode(error);
        if (code === 'EAGAIN') setTimeout(sendFrom, 2, offset);
        // The reader has seen all that it wants, as `head` does.
        else if (code === 'EPIPE' || code === 'ECONNRESET' || code === 'EOF') resolve();
        else if (error) reject(unwritable('standard output', error));
        else if (offset + written < bytes.length) sendFrom(offset + written);
        else resolve();
      });
    sendFrom(0);
  });
}
