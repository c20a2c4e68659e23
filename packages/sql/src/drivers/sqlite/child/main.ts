// The process behind one SQLite connection. It reads requests on standard input and answers on standard output.
import { readSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import { FrameReader, type OpenSettings, type Reply, type Request, toFrame } from '../protocol.js';
import { Engine, failureOf } from './engine.js';
import { Executor } from './executor.js';
import { dieWithParent } from './watch-parent.js';

const frames = new FrameReader<Request>();
const inbox: Request[] = [];
const space = Buffer.allocUnsafe(1 << 16);
let engine: Engine | undefined;

function quit(): never {
  try {
    if (engine?.inTransaction) engine.exec('rollback');
    // libsql keeps the file open until its statements are collected, so it wouldn't do this itself.
    engine?.exec('pragma busy_timeout = 0; pragma wal_checkpoint(truncate)');
    engine?.close();
  } catch {
    // What was committed is safe in the journal.
  }
  // An ordinary exit would wait for the thread that watches the parent.
  process.kill(process.pid, 'SIGKILL');
  throw new Error('The process outlived its own kill.');
}

/** Any failure of a pipe, but an interruption, means that the parent has gone. */
function transfer(move: () => number): number {
  for (;;) {
    try {
      return move() || quit();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EINTR') quit();
    }
  }
}

function receive(): Request {
  while (inbox.length === 0) {
    const count = transfer(() => readSync(0, space));
    inbox.push(...frames.add(Buffer.from(space.subarray(0, count))));
  }
  return inbox.shift() as Request;
}

function send(reply: Reply): void {
  const frame = toFrame(reply);
  for (let at = 0; at < frame.length; ) at += transfer(() => writeSync(1, frame, at));
}

/** Without a write-ahead log, one slow reader would hold up every writer. */
async function useWal(opened: Engine, busyTimeout: number): Promise<void> {
  for (const start = performance.now(); ; ) {
    try {
      return opened.exec('pragma journal_mode = wal');
    } catch (error) {
      const code = failureOf(error).code ?? '';
      if (/^SQLITE_(?:READONLY|CANTOPEN)/.test(code)) return;
      // When two connections switch at once, SQLite refuses one without waiting.
      if (!code.startsWith('SQLITE_BUSY') || performance.now() - start >= busyTimeout) throw error;
      await new Promise((resolve) => setTimeout(resolve, 5 + Math.random() * 20));
    }
  }
}

async function open(settings: OpenSettings): Promise<Engine> {
  try {
    const driver = createRequire(import.meta.url)(settings.module);
    // Only now: libsql asks for a process report as it loads, and that waits for every thread to answer.
    dieWithParent();
    engine = new Engine(driver, settings);
    engine.exec(`pragma busy_timeout = ${settings.busyTimeout}; pragma foreign_keys = on`);
    if (settings.wal) await useWal(engine, settings.busyTimeout);
    // The drivers' defaults differ, and under some a power cut would undo a commit.
    engine.exec(`pragma synchronous = ${settings.temporary ? 'off' : 'full'}`);
    send({ kind: 'done', shape: { names: [], types: [] }, cells: [], inTransaction: false });
    return engine;
  } catch (error) {
    send({ kind: 'failed', failure: failureOf(error), inTransaction: false });
    return quit();
  }
}

async function serve(): Promise<never> {
  const opened = await open(receive() as OpenSettings);
  const executor = new Executor(opened, { send, wantsMore: () => receive().kind === 'more' });
  for (let served = 1; ; served++) {
    const request = receive();
    if (request.kind === 'close') quit();
    if (request.kind === 'run') send(executor.run(request.text, request.binds, request.paced));
    if (request.kind === 'reads') send(executor.readMany(request.texts, request.binds));
    if (executor.needsCollection) globalThis.gc?.();
    // Native drivers free what was collected in a turn of the event loop.
    if (executor.needsCollection || served % 16 === 0) await setImmediate();
    executor.needsCollection = false;
  }
}

// Ctrl-C and a service's stop reach the whole group. The parent may want to finish its work first.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
serve().catch((error) => {
  writeSync(2, String(error));
  quit();
});
