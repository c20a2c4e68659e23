import { postgres } from '../../dialects/postgres.js';
import { nativeCodeOf, sentenceOf } from '../../errors.js';
import type { Driver } from '../driver.js';
import { loadPackage } from '../packages.js';
import { awaitLogin, connectError, serverName } from '../server.js';
import { PostgresConnection } from './connection.js';
import type { Client, Pg } from './pg.js';
import { PreparedReads } from './prepared-reads.js';
import { createDecoders } from './values.js';

/** Makes the text of values the same, whatever the server's settings are. */
const SETTINGS = `set time zone 'UTC'; set datestyle = 'ISO'; set bytea_output = 'hex'; set extra_float_digits = 3; set client_encoding = 'UTF8'`;

export function postgresDriver(url: string): Driver {
  const name = serverName(url, 'postgres');
  const pg = loadPackage<Pg>('PostgreSQL', 'pg');
  const types = createDecoders(pg);
  const prepares = !/[?&]prepare=false(?:&|$)/.test(url);
  const newClient = (): Client => new pg.Client({ connectionString: url, keepAlive: true });
  return {
    name,
    dialect: postgres,
    async connect(signal) {
      const client = newClient().on('error', () => {});
      try {
        const login = client.connect().then(() => client.query(SETTINGS));
        await awaitLogin(login, signal, () => client.connection.stream.destroy());
        return new PostgresConnection(client, newClient, types, prepares ? new PreparedReads() : undefined);
      } catch (error) {
        const refused = nativeCodeOf(error)?.startsWith('28') || sentenceOf(error).startsWith('SASL');
        throw connectError(name, error, refused);
      }
    },
  };
}
