// The entry of the thread that runs a project's transformers.
import { stripVTControlCharacters } from 'node:util';
import { workerData } from 'node:worker_threads';
import { CompilerInputs } from '@tapstack/runner/compiler';
import type { ThreadData, TransformReply, TransformRequest } from './messages.js';
import { Transformer } from './transformer.js';

const { config, root, cacheDir, port, replied }: ThreadData = workerData;
const recorder = new CompilerInputs(root, cacheDir);
const transformers = new Map<number, Promise<Transformer>>();

function reply(message: TransformReply): void {
  port.postMessage(message);
  Atomics.store(replied, 0, 1);
  Atomics.notify(replied, 0);
}

function replyWithError(thrown: unknown): void {
  // Babel's errors have a `loc`, whose columns count from 0.
  const { message = String(thrown), loc } = Object(thrown);
  reply({ error: stripVTControlCharacters(String(message)), line: loc?.line, column: loc && loc.column + 1 });
}

port.on('message', (request: TransformRequest) => {
  const loading = transformers.get(request.transformer) ?? Transformer.load(config, request, recorder);
  transformers.set(request.transformer, loading);
  loading.then((transformer) => transformer.run(request)).then(reply, replyWithError);
});

// The worker is blocked until it hears from us, so this thread must not end.
process.on('uncaughtException', replyWithError);
process.exit = (code): never => {
  throw new Error(`The transformer called process.exit(${code ?? ''}).`);
};
