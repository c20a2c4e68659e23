import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';

/** Stands between a pool and the test's server, to lose an answer at a chosen moment. */
export async function startRelay(serverUrl: string) {
  const url = new URL(serverUrl);
  const target = { host: url.hostname, port: Number(url.port) || (url.protocol === 'mysql:' ? 3306 : 5432) };
  let trigger: string | undefined;
  let silent = false;
  const relay = createServer((client) => {
    const server = connect(target);
    let doomed = false;
    client.on('data', (bytes) => {
      if (trigger && bytes.includes(trigger)) [doomed, trigger] = [true, undefined];
      if (!silent) server.write(bytes);
    });
    server.on('data', (bytes) => (doomed ? client.destroy() : client.write(bytes)));
    client.on('error', () => {}).on('close', () => server.destroy());
    server.on('error', () => {}).on('close', () => client.destroy());
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  url.host = `127.0.0.1:${(relay.address() as AddressInfo).port}`;
  // The relay has to read what passes.
  if (url.protocol === 'mysql:') url.search = 'sslmode=disable&allowPublicKeyRetrieval=true';
  return {
    url: url.href,
    /** Passes on the next message that holds this text, and hangs up in place of its answer. */
    cutAfter(text: string) {
      trigger = text;
    },
    /** From now on nothing reaches the server. */
    fallSilent() {
      silent = true;
    },
    close: () => relay.close(),
  };
}
