import { postgres } from '../../dialects/postgres.js';
import { nativeCodeOf, sentenceOf } from '../../errors.js';
import type { Driver } from '../driver.js';
import { loadPackage } from '../packages.js';
import { awaitLogin, badParameter, connectError, parametersOf, serverName } from '../server.js';
import { PostgresConnection } from './connection.js';
import type { Client, Pg } from './pg.js';
import { PreparedReads } from './prepared-reads.js';
import { SESSION_SETTINGS } from './session.js';
import { createDecoders } from './values.js';

const UNSAFE = new Map([
  [
    'query_timeout',
    'gives up on a statement that goes on running. Use statement_timeout, or the option timeout.',
  ],
  ['replication', 'opens a session that takes no binds. Remove it.'],
]);

const TLS_PARAMETERS = ['ssl', 'sslmode', 'sslrootcert', 'sslcert', 'sslkey', 'sslnegotiation'];

function checkParameters(parameters: URLSearchParams): void {
  for (const name of parameters.keys()) {
    const unsafe = UNSAFE.get(name);
    if (unsafe) throw badParameter(name, unsafe);
    if (/ssl|tls/i.test(name) && !TLS_PARAMETERS.includes(name)) {
      throw badParameter(name, `would be ignored. For TLS, choose from: ${TLS_PARAMETERS.join(', ')}.`);
    }
  }
}

export function postgresDriver(url: string): Driver {
  const name = serverName(url, 'postgres');
  const parameters = parametersOf(url);
  checkParameters(parameters);
  const pg = loadPackage<Pg>('PostgreSQL', 'pg');
  const types = createDecoders(pg);
  const prepares = parameters.get('prepare') !== 'false';
  // Older versions of `pg` ignore this parameter, which asks for TLS.
  const ssl = parameters.get('sslnegotiation') === 'direct' || undefined;
  const newClient = (): Client => new pg.Client({ connectionString: url, keepAlive: true, ssl });
  return {
    name,
    dialect: postgres,
    async connect(signal) {
      const client = newClient().on('error', () => {});
      try {
        const login = client.connect().then(() => client.query(SESSION_SETTINGS));
        await awaitLogin(login, signal, () => client.connection.stream.destroy());
        return new PostgresConnection(client, newClient, types, prepares ? new PreparedReads() : undefined);
      } catch (error) {
        const refused = nativeCodeOf(error)?.startsWith('28') || sentenceOf(error).startsWith('SASL');
        throw connectError(name, error, refused);
      }
    },
  };
}
