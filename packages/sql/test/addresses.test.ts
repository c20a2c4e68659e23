import assert from 'node:assert/strict';
import { join } from 'node:path';
import { suite } from 'uvu';
import { scratch } from '../../../scripts/testing/scratch.js';
import { readAddress as readOdbc } from '../src/drivers/odbc/address.js';
import { readAddress as readSqlite } from '../src/drivers/sqlite/address.js';

const test = suite('addresses');

test('a SQLite URL may name a drive on Windows', () => {
  for (const url of ['sqlite:///C:/a.db', 'sqlite://C:/a.db', 'sqlite:C:\\a.db'])
    assert.equal(readSqlite(url, 'win32').path, 'C:\\a.db');
  assert.equal(readSqlite('sqlite:////server/share/a.db', 'win32').path, '\\\\server\\share\\a.db');
  assert.equal(readSqlite('sqlite:///C:/a.db', 'linux').path, '/C:/a.db');
});

test('an ODBC URL is a connection string, a DSN or a login, and its name has no password', () => {
  const read = (url: string) => {
    const { name, connectionString, profile } = readOdbc(url);
    return [name, connectionString, profile.dialect.name];
  };
  assert.deepEqual(read('odbc:no such source'), [
    'odbc:DSN=no such source',
    'DSN=no such source',
    'standard',
  ]);
  assert.deepEqual(read('odbc://me:a%3B%7D@sales?dialect=db2'), [
    'odbc:DSN=sales;UID=me',
    'DSN=sales;UID=me;PWD={a;}}}',
    'db2',
  ]);
  assert.deepEqual(
    read('odbc:Driver={ODBC Driver 18 for SQL Server}; Server=tcp:db,1433;Pwd={a;Server=}}@};'),
    [
      'odbc:Driver={ODBC Driver 18 for SQL Server};Server=tcp:db,1433',
      'Driver={ODBC Driver 18 for SQL Server};Server=tcp:db,1433;Pwd={a;Server=}}@}',
      'sqlserver',
    ],
  );
  assert.throws(() => read('odbc:DSN=a;dialect=oracel'), /Did you mean "oracle"/);
});

test("a DSN's dialect is that of its driver", () => {
  const folder = scratch({
    'odbc.ini': '[other]\r\nDriver = SQLite3\r\n\r\n[Sales]\r\n; a\r\nDriver = /lib/libsqora.so\r\n',
  });
  process.env.ODBCINI = join(folder, 'odbc.ini');
  try {
    assert.equal(readOdbc('odbc:DSN=sales').profile.dialect.name, 'oracle');
  } finally {
    delete process.env.ODBCINI;
  }
});

test.run();
