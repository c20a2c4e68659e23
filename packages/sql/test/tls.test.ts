import assert from 'node:assert/strict';
import { suite } from 'uvu';
import { type Database, onEachDatabase } from './support/databases.js';
import { failure } from './support/expect.js';

const test = suite('TLS');
const each = onEachDatabase(test, 'TAPSTACK_DATABASES');

// Of the servers of .ci/databases.sh, only MySQL has TLS. Its certificate names "localhost" and signs itself.
const hasTls = (db: Database) => db.label.startsWith('mysql-');

each.native(
  'a URL that asks for TLS gets it, or is refused',
  async (db) => {
    const cipher = async (parameters: string, host = '127.0.0.1') => {
      const url = `${db.url.replace('127.0.0.1', host)}${db.url.includes('?') ? '&' : '?'}${parameters}`;
      return (await db.open({}, url).query(`show status like 'Ssl_cipher'`)).rows[0]?.Value;
    };
    for (const parameters of ['sslmode=verify-full', 'ssl=true'])
      await failure(cipher(parameters), 'SQL_CONNECT_FAILED', /TLS|SSL/);
    if (db.dialect === 'postgres') return;
    if (!hasTls(db)) return failure(cipher('ssl-mode=REQUIRED'), 'SQL_CONNECT_FAILED', /TLS/);
    const ca = `ssl-ca=${process.env.TAPSTACK_DATABASES}/${db.label}/server.pem`;
    for (const parameters of ['', 'ssl-mode=REQUIRED', `sslmode=verify-ca&${ca}`])
      assert.match(String(await cipher(parameters)), /AES|CHACHA/, parameters);
    assert.match(String(await cipher(`sslmode=verify-full&${ca}`, 'localhost')), /AES|CHACHA/);
    await failure(
      cipher(`sslmode=verify-full&${ca}`),
      'SQL_CONNECT_FAILED',
      /127\.0\.0\.1 is not in the cert/,
    );
    assert.equal(await cipher('sslmode=disable&allowPublicKeyRetrieval=true'), '');
  },
  ['postgres', 'mysql'],
);

test.run();
