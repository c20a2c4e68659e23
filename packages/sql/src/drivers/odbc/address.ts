import { suggestion } from '@tapstack/inlined/nearest';
import { SqlError } from '../../errors.js';
import { badParameter } from '../server.js';
import { driverOfSource } from './data-source.js';
import { mysqlProfile } from './profiles/mysql.js';
import { db2Profile, oracleProfile, sqlserverProfile, standardProfile } from './profiles/others.js';
import { postgresProfile } from './profiles/postgres.js';
import type { Profile } from './profiles/profile.js';
import { sqliteProfile } from './profiles/sqlite.js';

export interface Address {
  /** For messages. It holds no password. */
  name: string;
  connectionString: string;
  profile: Profile;
}

const PROFILES = [
  postgresProfile,
  mysqlProfile,
  sqliteProfile,
  sqlserverProfile,
  oracleProfile,
  db2Profile,
  standardProfile,
];

const ATTRIBUTE = /[\s;]*([^=;{}]+?)\s*=\s*(\{(?:[^}]|\}\})*\}|(?!\{)[^;]*)\s*(?:;[\s;]*|$)/y;
const SHOWN = /^(?:dsn|filedsn|driver|server|servername|host|hostname|port|database|db|dbq|uid|user)$/;

const unbraced = (value = ''): string =>
  /^\{(.*)\}$/s.exec(value)?.[1]?.replaceAll('}}', '}') ?? value.trim();
const braced = (value: string): string =>
  /[;{}]|^\s|\s$/.test(value) ? `{${value.replaceAll('}', '}}')}}` : value;

function unreadable(): SqlError {
  return new SqlError(
    'SQL_BAD_URL',
    `The ODBC URL can't be read. Write "odbc:DSN=name;UID=user;PWD={password}", "odbc:Driver={name};…" or "odbc://user:password@dsn".`,
  );
}

/** `//user:password@dsn?name=value` */
function fromUrl(rest: string): [string, string][] {
  const parts = /^\/\/(?:([^:@/]*)(?::([^@/]*))?@)?([^@/?:]+)\/?(?:\?([^@]*))?$/.exec(rest);
  if (!parts) throw unreadable();
  try {
    const [user, password, source] = parts.slice(1, 4).map((part = '') => decodeURIComponent(part));
    const given = [['DSN', source], ['UID', user], ['PWD', password], ...new URLSearchParams(parts[4])];
    return given.flatMap(([key = '', value]) => (value ? [[key, braced(value)] as [string, string]] : []));
  } catch {
    throw unreadable();
  }
}

/** Values stay as they are written, in their braces. */
function readAttributes(rest: string): [string, string][] {
  if (/^\/\/[^=]*(?:[@?]|$)/.test(rest) && !/^\/\/\w+=/.test(rest)) return fromUrl(rest);
  const text = rest.replace(/^\/\//, '');
  if (/^[^=;@:]+$/.test(text)) return [['DSN', text]];
  const attributes: [string, string][] = [];
  for (ATTRIBUTE.lastIndex = 0; ATTRIBUTE.lastIndex < text.length; ) {
    const [, key, value = ''] = ATTRIBUTE.exec(text) ?? [];
    if (key === undefined) throw unreadable();
    attributes.push([key, value]);
  }
  return attributes;
}

function chooseProfile(values: Map<string, string>): Profile {
  const asked = values.get('dialect');
  if (asked === undefined) {
    const source = values.get('dsn');
    const driver = values.get('driver') ?? (source && driverOfSource(source)) ?? '';
    return PROFILES.find(({ drivers }) => drivers?.test(driver)) ?? standardProfile;
  }
  const profile = PROFILES.find(({ dialect }) => dialect.name === asked);
  if (profile) return profile;
  const names = PROFILES.map(({ dialect }) => dialect.name);
  throw badParameter('dialect', `names no dialect. ${suggestion(asked, names)}`);
}

/** Reads `odbc:` and a connection string, a DSN's name, or `//user:password@dsn`. The attribute `dialect` is ours. */
export function readAddress(url: string): Address {
  const attributes = readAttributes(url.slice('odbc:'.length));
  const values = new Map(attributes.map(([key, value]) => [key.toLowerCase(), unbraced(value)]));
  if (url.includes('\0') || !['dsn', 'driver', 'filedsn'].some((key) => values.get(key))) throw unreadable();
  const profile = chooseProfile(values);
  const passed = [
    ...attributes.filter(([key]) => key.toLowerCase() !== 'dialect'),
    ...Object.entries(profile.attributes ?? {}).filter(([key]) => !values.has(key.toLowerCase())),
  ];
  const join = (list: [string, string][]): string => list.map((pair) => pair.join('=')).join(';');
  return {
    name: `odbc:${join(attributes.filter(([key]) => SHOWN.test(key.toLowerCase())))}`,
    connectionString: join(passed),
    profile,
  };
}
