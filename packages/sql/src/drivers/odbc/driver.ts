import { databaseError, type SqlError, sentenceOf } from '../../errors.js';
import type { Driver } from '../driver.js';
import { driverMissing, findPackage } from '../packages.js';
import { awaitLogin, connectError } from '../server.js';
import { readAddress } from './address.js';
import { OdbcProcess } from './child-process.js';
import { OdbcConnection } from './connection.js';

function loginError(name: string, error: unknown): SqlError {
  const [sqlState, message] = [String(Object(error).sqlState), sentenceOf(error)];
  if (/^IM00[23]/.test(sqlState) || /Can't open lib|libodbc\b|odbc\.node/.test(message)) {
    const advice =
      'Install unixODBC and the ODBC driver, and check the name of the driver or the DSN: odbcinst -q -d lists drivers.';
    return databaseError('SQL_DRIVER_MISSING', `Could not load the driver for ${name}`, error, advice);
  }
  // PostgreSQL's driver gives every failed connect the same state.
  return connectError(name, error, sqlState.startsWith('28') || /authentication failed/.test(message));
}

export function odbcDriver(url: string): Driver {
  const { name, connectionString, profile } = readAddress(url);
  const module = findPackage('odbc');
  if (!module) throw driverMissing('ODBC', 'odbc');
  return {
    name,
    dialect: profile.dialect,
    convert: profile.convert,
    async connect(signal) {
      const child = new OdbcProcess();
      const connection = new OdbcConnection(child, profile);
      try {
        const login = child.ask({ kind: 'open', module, connectionString }).then(() => connection.setUp());
        await awaitLogin(login, signal, () => child.kill());
        return connection;
      } catch (error) {
        throw loginError(name, error);
      }
    },
  };
}
