import { isBuiltin } from 'node:module';
import { posix, win32 } from 'node:path';
import { SqlError } from '../../errors.js';
import { driverMissing, findPackage } from '../packages.js';
import type { EngineName, OpenSettings } from './protocol.js';

const MEMORY = ':memory:';

const ENGINES: EngineName[] = ['node:sqlite', 'better-sqlite3', 'libsql'];

const PARAMETERS = new Map([
  ['driver', new RegExp(`^(?:${ENGINES.join('|')})$`)],
  ['busyTimeout', /^\d{1,9}$/],
  ['wal', /^(?:true|false)$/],
]);

/** Rows as arrays and the types of columns came with 22.16 and 24. Loading it to look would print a warning. */
function hasNodeSqlite(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  return (major >= 24 || (major === 22 && minor >= 16)) && isBuiltin('node:sqlite');
}

function chooseEngine(asked: EngineName | null): Pick<OpenSettings, 'engine' | 'module'> {
  for (const engine of asked ? [asked] : ENGINES) {
    const module = engine === 'node:sqlite' ? hasNodeSqlite() && engine : findPackage(engine);
    if (module) return { engine, module };
  }
  if (asked && asked !== 'node:sqlite') throw driverMissing('This SQLite URL', asked);
  throw new SqlError(
    'SQL_DRIVER_MISSING',
    `Node ${process.versions.node} has no usable node:sqlite. Move to Node 22.16 or 24, or ${asked ? 'drop ?driver= and ' : ''}run: npm install libsql`,
  );
}

/** In `sqlite:///C:/a.db` the third slash belongs to the URL, as it does in a `file:` URL. */
function resolvePath(path: string, platform: string): string {
  return platform === 'win32' ? win32.resolve(path.replace(/^\/(?=[a-z]:)/i, '')) : posix.resolve(path);
}

/** Reads `sqlite:path?name=value`. The path is taken as it is written, so `%` and `#` need no escape. */
export function readAddress(url: string, platform: string = process.platform): OpenSettings {
  const [, path = '', query] = /^sqlite:(?:\/\/)?([^?]*)(?:\?(.*))?$/is.exec(url) ?? [];
  if (path === '' || path.includes('\0')) {
    throw new SqlError(
      'SQL_BAD_URL',
      'The SQLite URL names no file. Write "sqlite:app.db" or "sqlite::memory:".',
    );
  }
  const parameters = new URLSearchParams(query);
  for (const [name, value] of parameters) {
    if (PARAMETERS.get(name)?.test(value)) continue;
    throw new SqlError(
      'SQL_BAD_URL',
      `The SQLite URL has a parameter "${name}" that can't be used. It takes driver=${ENGINES.join('|')}, busyTimeout=<milliseconds> and wal=true|false.`,
    );
  }
  return {
    path: path === MEMORY ? path : resolvePath(path, platform),
    temporary: path === MEMORY,
    ...chooseEngine(parameters.get('driver') as EngineName | null),
    busyTimeout: Number(parameters.get('busyTimeout') ?? 5000),
    wal: parameters.get('wal') !== 'false',
  };
}
