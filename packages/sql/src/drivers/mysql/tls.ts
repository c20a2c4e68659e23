import { readFileSync } from 'node:fs';
import { isRecord } from '@tapstack/inlined/is-record';
import { sentenceOf } from '../../errors.js';
import { badParameter } from '../server.js';

/** How a connection is encrypted. */
export interface Tls {
  /** The option `ssl` of `mysql2`. */
  ssl: object | string | undefined;
  /** Plain text will do if the server has no TLS. */
  optional: boolean;
}

type Mode = 'disable' | 'prefer' | 'require' | 'verify-ca' | 'verify-full';

/** In libpq's words and in MySQL's. */
const MODES = new Map<string, Mode>([
  ['disable', 'disable'],
  ['disabled', 'disable'],
  ['prefer', 'prefer'],
  ['preferred', 'prefer'],
  ['require', 'require'],
  ['required', 'require'],
  ['verify-ca', 'verify-ca'],
  ['verify-full', 'verify-full'],
  ['verify-identity', 'verify-full'],
]);

/** What each parameter sets, by its name in lower case and without `-` or `_`. */
const SETTINGS = new Map([
  ['ssl', 'mode'],
  ['sslmode', 'mode'],
  ['sslca', 'ca'],
  ['sslrootcert', 'ca'],
  ['sslcert', 'cert'],
  ['sslkey', 'key'],
]);

const settingOf = (name: string): string | undefined => SETTINGS.get(name.toLowerCase().replace(/[-_]/g, ''));

export const isTlsParameter = (name: string): boolean => settingOf(name) !== undefined;

function readFile(name: string, path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    throw badParameter(name, `names a file that can't be read: ${sentenceOf(error)}`);
  }
}

function readMode(name: string, value: string): Mode {
  const word = value.toLowerCase().replaceAll('_', '-');
  const mode = name === 'ssl' ? ({ true: 'verify-full', false: 'disable' } as const)[word] : MODES.get(word);
  if (mode) return mode;
  throw badParameter(
    name,
    'has an unknown value. Write sslmode= with disable, prefer, require, verify-ca or verify-full.',
  );
}

/** `ssl` in the forms that `mysql2` reads itself: its options as JSON, or the name of its one profile. */
function readNative(value: string): Tls['ssl'] {
  if (value === 'Amazon RDS') return value;
  try {
    const options = JSON.parse(value);
    return isRecord(options) ? options : undefined;
  } catch {
    return undefined;
  }
}

/** Reads a URL's TLS parameters. Without any, TLS is preferred, as in MySQL's own client. */
export function readTls(parameters: URLSearchParams): Tls {
  const given = new Map<string, [name: string, value: string]>();
  for (const [name, value] of parameters) {
    const setting = settingOf(name);
    if (setting && given.has(setting))
      throw badParameter(name, `repeats "${given.get(setting)?.[0]}". Keep one.`);
    if (setting) given.set(setting, [name, value]);
  }
  const asked = given.get('mode');
  given.delete('mode');
  const native = asked?.[0] === 'ssl' ? readNative(asked[1]) : undefined;
  // A socket is private, and a pinned key keeps the password from a server that unverified TLS would give it to.
  const plain = parameters.has('socketPath') || parameters.has('serverPublicKey');
  const implied = given.size > 0 ? 'require' : plain ? 'disable' : 'prefer';
  const mode = native ? undefined : asked ? readMode(...asked) : implied;
  const [file] = given.values();
  if (file && (!mode || mode === 'disable' || mode === 'prefer')) {
    throw badParameter(file[0], 'needs sslmode=require, verify-ca or verify-full.');
  }
  if (!mode || mode === 'disable') return { ssl: native, optional: false };
  const files = Object.fromEntries(
    [...given].map(([setting, parameter]) => [setting, readFile(...parameter)]),
  );
  const rejectUnauthorized = mode.startsWith('verify') || given.has('ca');
  return {
    ssl: { ...files, rejectUnauthorized, verifyIdentity: mode === 'verify-full' },
    optional: mode === 'prefer',
  };
}
