import { mysql } from '../../dialects/mysql.js';
import { nativeCodeOf } from '../../errors.js';
import type { Driver } from '../driver.js';
import { loadPackage } from '../packages.js';
import { awaitLogin, connectError, serverName } from '../server.js';
import { MysqlConnection } from './connection.js';
import type { Client, Mysql2 } from './mysql2.js';

const OPTIONS = {
  supportBigNumbers: true,
  bigNumberStrings: true,
  dateStrings: true,
  rowsAsArray: true,
  // The server allows about 16,000 in all, for all of its clients.
  maxPreparedStatements: 200,
};

function run(client: Client, text: string): Promise<void> {
  return new Promise((resolve, reject) => client.query(text, (error) => (error ? reject(error) : resolve())));
}

export function mysqlDriver(url: string): Driver {
  const name = serverName(url, 'mysql');
  const mysql2 = loadPackage<Mysql2>('MySQL', 'mysql2');

  async function open(signal: AbortSignal): Promise<Client> {
    const client = mysql2.createConnection({ uri: url, ...OPTIONS }).on('error', () => {});
    await awaitLogin(run(client, `set time_zone = '+00:00', autocommit = 1`), signal, () => {
      client.destroy();
      client.stream.destroy();
    });
    return client;
  }

  async function kill(threadId: number, stillWanted: () => boolean): Promise<void> {
    const side = await open(AbortSignal.timeout(3000));
    side.stream.unref();
    try {
      // Had the server restarted meanwhile, the id would be someone else's.
      if (stillWanted()) await run(side, `kill query ${threadId}`);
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
        return new MysqlConnection(client, mysql2, (stillWanted) => kill(client.threadId, stillWanted));
      } catch (error) {
        throw connectError(name, error, /ACCESS_DENIED/.test(nativeCodeOf(error) ?? ''));
      }
    },
  };
}
