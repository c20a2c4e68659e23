import type { MessagePort } from 'node:worker_threads';
import { askThread } from '@tapstack/dialect/ask-thread';
import type { ThreadData, TransformReply, TransformRequest } from './messages.js';

const { join } = process.getBuiltinModule('node:path');
const { getBuiltinModule } = process;

/**
 * Runs the project's transformers in a thread, and waits for each answer. There they see no test's fakes, leave
 * nothing behind in the tests' realm, and may be asynchronous although `require` is not.
 */
export class TransformThread {
  readonly #port: MessagePort;
  readonly #replied = new Int32Array(new SharedArrayBuffer(4));

  constructor(data: Pick<ThreadData, 'config' | 'root' | 'cacheDir'>, env: NodeJS.ProcessEnv) {
    const { MessageChannel, Worker } = getBuiltinModule('node:worker_threads');
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData = { ...data, port: port2, replied: this.#replied };
    new Worker(join(__dirname, 'transform-thread.cjs'), {
      workerData,
      transferList: [port2],
      env,
      name: 'tapstack compiler',
    }).unref();
    this.#port = port1;
  }

  transform(request: TransformRequest): TransformReply {
    return askThread(this.#port, this.#replied, request) as TransformReply;
  }
}
