import { mysql } from '../../dialects/mysql.js';
import { databaseError, nativeCodeOf, type SqlError } from '../../errors.js';
import type { Driver } from '../driver.js';
import { loadPackage } from '../packages.js';
import { awaitLogin, connectError, serverName } from '../server.js';
import { MysqlConnection } from './connection.js';
import type { Client, Mysql2 } from './mysql2.js';
import { readOptions } from './options.js';

/** The codes of `mysql2` for a server without TLS, and for a handshake that failed. */
const NO_TLS = /^HANDSHAKE_(?:NO_SSL_SUPPORT|SSL_ERROR)$/;

function loginError(name: string, error: unknown): SqlError {
  const code = nativeCodeOf(error) ?? '';
  if (NO_TLS.test(code)) {
    const advice = "Check the server's TLS settings, and pass its authority's certificate as ssl-ca=<file>.";
    return databaseError('SQL_CONNECT_FAILED', `Could not connect to ${name} with TLS`, error, advice);
  }
  if (code === 'PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED') {
    const advice =
      'Without TLS this account needs allowPublicKeyRetrieval=true, or serverPublicKey, in the URL.';
    return databaseError('SQL_AUTH_FAILED', `Could not log in to ${name}`, error, advice);
  }
  return connectError(name, error, code.includes('ACCESS_DENIED'));
}

function run(client: Client, text: string): Promise<void> {
  return new Promise((resolve, reject) => client.query(text, (error) => (error ? reject(error) : resolve())));
}

export function mysqlDriver(url: string): Driver {
  const name = serverName(url, 'mysql');
  const { options, tls } = readOptions(url);
  const mysql2 = loadPackage<Mysql2>('MySQL', 'mysql2');

  /** The server had no TLS when it was last tried. */
  let plain = false;

  async function login(signal: AbortSignal, ssl: unknown): Promise<Client> {
    const client = mysql2.createConnection({ ...options, ssl }).on('error', () => {});
    // Node compares a certificate with this field, and with "localhost" if the host is an IP address.
    Object.assign(client.stream, { _host: client.config.host });
    await awaitLogin(run(client, `set time_zone = '+00:00', autocommit = 1`), signal, () => {
      client.destroy();
      client.stream.destroy();
    });
    return client;
  }

  async function open(signal: AbortSignal): Promise<Client> {
    try {
      return await login(signal, plain ? undefined : tls.ssl);
    } catch (error) {
      plain = tls.optional && NO_TLS.test(nativeCodeOf(error) ?? '');
      if (plain) return login(signal, undefined);
      throw error;
    }
  }

  async function kill(target: string, stillWanted: () => boolean): Promise<void> {
    const side = await open(AbortSignal.timeout(3000));
    side.stream.unref();
    try {
      // Had the server restarted meanwhile, the id would be someone else's.
      if (stillWanted()) await run(side, `kill ${target}`);
    } finally {
      side.end();
    }
  }

  return {
    name,
    dialect: mysql,
    async connect(signal) {
      try {
        const client = await open(signal);
        return new MysqlConnection(client, mysql2, (what, stillWanted) =>
          kill(`${what} ${client.threadId}`, stillWanted),
        );
      } catch (error) {
        throw loginError(name, error);
      }
    },
  };
}
