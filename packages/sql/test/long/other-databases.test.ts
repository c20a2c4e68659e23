// Runs the shared suites once on each further database and on the lowest drivers that package.json allows.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { suite } from 'uvu';
import { findProgram, needs } from '../../../../scripts/testing/needs.js';
import { scratch } from '../../../../scripts/testing/scratch.js';
import { fixture } from '../support/processes.js';
import { callScript, passes, together } from '../support/suites.js';

const test = suite('other databases and drivers');
const withServers = needs(
  test,
  'TAPSTACK_DATABASES and micromamba',
  process.env.TAPSTACK_DATABASES && findProgram('micromamba'),
);

const versionIn = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version;
const { peerDependencies } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
const lowest = (name: string) => `${peerDependencies[name].replace(/^\D+/, '')}.0.0`.split('.', 3).join('.');

async function onMysql(version: string, runs: string[][]) {
  const variables = await callScript('start_mysql', version);
  await passes(`mysql-${version}`, runs, variables).finally(() => callScript('stop_mysql', version));
}

async function throughOdbc() {
  const NODE_PATH = (await callScript('install_odbc')).TAPSTACK_ODBC_MODULES as string;
  assert.equal(versionIn(join(NODE_PATH, 'odbc')), lowest('odbc'));
  await together(
    ...['postgres', 'mysql', 'sqlite'].map((name) => passes(`odbc-${name}`, [[]], { NODE_PATH })),
  );
}

async function onLowestDrivers() {
  // These two are at their lowest in every other run.
  for (const name of ['mysql2', 'libsql'])
    assert.equal(versionIn(join(import.meta.dirname, '../../node_modules', name)), lowest(name));
  const dependencies = { pg: lowest('pg'), 'better-sqlite3': lowest('better-sqlite3') };
  const project = scratch({ 'package.json': JSON.stringify({ dependencies }) });
  // SQLite compiles five times as fast without optimising.
  const env = { ...process.env, npm_config_build_from_source: 'true', CFLAGS: '-O0', CXXFLAGS: '-O0' };
  await promisify(execFile)('npm', ['install', '--no-audit', '--no-fund', '--ignore-scripts=false'], {
    cwd: project,
    env,
  });
  const NODE_OPTIONS = `--require ${JSON.stringify(fixture('other-drivers.cjs'))}`;
  await passes('better-sqlite3,postgres', [[]], { TAPSTACK_DRIVERS: project, NODE_OPTIONS });
}

// Side by side, since each spends much of its time waiting.
withServers('MySQL 8.4 and 9.6, three databases through ODBC, and the lowest drivers pass', async () => {
  await callScript('install_odbc_drivers');
  await together(
    throughOdbc(),
    onMysql('8.4', [[]])
      .then(() => onMysql('9.6', [[], ['--long', 'together']]))
      .then(onLowestDrivers),
  );
});

test.run();
