import { Worker } from 'node:worker_threads';

const WATCH = `
const fs = require('node:fs');
try { fs.readSync(3, Buffer.alloc(1)); } catch {}
// An idle main thread uses this moment to close the database properly.
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
process.kill(process.pid, 'SIGKILL');
`;

/**
 * Ends this process when its parent is gone, which closes the pipe on descriptor 3. It takes a thread,
 * because the main one may be inside SQLite for ever.
 */
export function dieWithParent(): void {
  new Worker(WATCH, { eval: true, stdout: true, stderr: true });
}
