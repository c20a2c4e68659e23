// The process behind one ODBC connection. It passes its parent's requests to the package `odbc`.
import { createRequire } from 'node:module';
import type { Batch, Reply, Request, Signal } from '../protocol.js';
import { type Client, failureOf, type Odbc } from './odbc.js';
import { Results, whole } from './results.js';

const NOTHING: Batch = { columns: [], rows: [], count: 0, more: false };

let client: Client;
let results: Results | undefined;
let busy = false;

async function perform(request: Request): Promise<Batch> {
  if (request.kind === 'next') return results?.next() ?? NOTHING;
  if (request.kind === 'aside') return whole(await client.query(request.text, request.binds));
  if (request.kind === 'catalog') return whole(await client[request.call](...request.names));
  await results?.close();
  results = undefined;
  if (request.kind === 'open') {
    const odbc: Odbc = createRequire(import.meta.url)(request.module);
    client = await odbc.connect({ connectionString: request.connectionString, fetchArray: true });
  } else if (request.kind === 'run') {
    const { text, binds, cursor } = request;
    results = new Results(await (cursor ? client.query(text, binds, { cursor }) : client.query(text, binds)));
  } else if (request.kind !== 'leave') {
    await client[request.kind]();
  }
  return results?.next() ?? NOTHING;
}

function send(reply: Reply): void {
  if (process.connected) process.send?.(reply, () => {});
}

/** A server may not notice a lost client until its statement ends, so that is cancelled first. */
async function quit(): Promise<void> {
  // An ordinary exit would wait for a thread that is inside the driver.
  const die = (): boolean => process.kill(process.pid, 'SIGKILL');
  setTimeout(die, 1000);
  try {
    if (!busy) await results?.close();
    await (busy ? client.cancel() : client.close());
  } finally {
    die();
  }
}

process.on('message', async (message: Request | Signal) => {
  if (message.kind === 'close') return quit();
  if (message.kind === 'cancel') {
    if (busy) await client?.cancel().catch(() => {});
    return send({ kind: 'cancelled' });
  }
  busy = true;
  const reply = await perform(message).then(
    (batch): Reply => ({ kind: 'done', batch }),
    (error): Reply => ({ kind: 'failed', failure: failureOf(error) }),
  );
  busy = false;
  send(reply);
});
process.on('disconnect', quit);
// Ctrl-C and a service's stop reach the whole group. The parent may want to finish its work first.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
