import { MessageChannel, Worker } from 'node:worker_threads';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { askThread } from '../src/ask-thread.js';

const wakesEarly = `const { port, signal } = require('node:worker_threads').workerData;
  port.on('message', (number) => {
    // Until the asker has been woken twice, so it has gone back to waiting once.
    for (let woken = 0; woken < 2; ) woken += Atomics.notify(signal, 0);
    port.postMessage(number * 2);
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  });`;

test('a notification without an answer is waited out', async () => {
  const { port1, port2: port } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const options = { eval: true, execArgv: [], workerData: { port, signal }, transferList: [port] };
  const thread = new Worker(wakesEarly, options);
  const answer = askThread(port1, signal, 21);
  await thread.terminate();
  assert.is(answer, 42);
});

test.run();
