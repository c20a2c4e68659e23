import type { MessagePort } from 'node:worker_threads';
import { askThread } from '@tapstack/dialect/ask-thread';
import { VitestProjectError } from '../project/errors.js';
import type { ProjectOptions } from '../project/options.js';
import type { Answer, Service, ThreadData } from './messages.js';

const { fileURLToPath, URL } = process.getBuiltinModule('node:url');
const LONGEST_WAIT_MS = 120_000;

/**
 * Asks a thread that holds Vite and the evaluated config, and starts it on the first request. In a thread, plugins
 * see no fake timer, stubbed global or DOM of a test, and they can answer a `require`, which can't wait.
 */
export class ViteClient {
  readonly #env = { ...process.env };
  readonly #signal = new Int32Array(new SharedArrayBuffer(4));
  #port: MessagePort | undefined;

  constructor(
    private readonly options: ProjectOptions,
    private readonly cacheDir: string,
    /** Runs a function whose effects outlast the running file. */
    private readonly keep: <Result>(start: () => Result) => Result,
  ) {}

  ask<Method extends keyof Service>(
    method: Method,
    values: Parameters<Service[Method]>,
    dependsOn?: (path: string) => void,
  ): ReturnType<Service[Method]> {
    this.#port ??= this.keep(() => this.#start());
    const port = this.#port;
    const answer = askThread<Answer>(port, this.#signal, { method, values }, LONGEST_WAIT_MS);
    if (!answer) {
      // A late answer must not be taken for the next request's.
      this.#port = undefined;
      port.close();
      throw new VitestProjectError(
        'VITEST_PLUGIN_FAILED',
        `Vite's plugins did not answer within two minutes (${method}).`,
      );
    }
    if (dependsOn) for (const path of answer.inputs) dependsOn(path);
    if (!answer.error) return answer.result as ReturnType<Service[Method]>;
    const { message, place } = answer.error;
    throw Object.assign(new VitestProjectError('VITEST_PLUGIN_FAILED', message), { place });
  }

  #start(): MessagePort {
    const { MessageChannel, Worker } = process.getBuiltinModule('node:worker_threads');
    const { port1, port2 } = new MessageChannel();
    const { address, install } = this.options;
    const workerData: ThreadData = {
      address,
      install,
      cacheDir: this.cacheDir,
      port: port2,
      signal: this.#signal,
    };
    const entry = fileURLToPath(new URL('./vite-thread.cjs', import.meta.url));
    new Worker(entry, {
      workerData,
      transferList: [port2],
      env: this.#env,
      execArgv: [],
      name: 'tapstack compiler',
    }).unref();
    port1.unref();
    return port1;
  }
}
