import { deferred } from '../deferred.js';
import { databaseError, SqlError } from '../errors.js';
import { clearTimeout, setTimeout } from '../timers.js';

const CONNECT_TIMEOUT_MS = 10_000;

/** How long a server gets to acknowledge a disconnect. */
export const CLOSE_TIMEOUT_MS = 1000;

function parse(url: string): URL | undefined {
  try {
    // A URL for a Unix socket may have a user and no host, which `URL` refuses.
    const parsed = new URL(url.replace(/^([^/]+\/\/[^/]*@)\//, '$1localhost/'));
    decodeURIComponent(parsed.username + parsed.password + parsed.pathname);
    // A bare "/", "?" or "#" ends the password early, and its rest would be shown as part of the address.
    const hasUser = parsed.username !== '' || parsed.searchParams.has('user');
    const spilled =
      parsed.pathname + parsed.hash + (hasUser ? [...parsed.searchParams.keys()].join() : parsed.search);
    return spilled.includes('@') || !/^\w+:\/\//.test(url) ? undefined : parsed;
  } catch {
    return undefined;
  }
}

/** The URL without its password and parameters, for messages. */
export function serverName(url: string, scheme: string): string {
  const parsed = parse(url);
  if (parsed)
    return `${scheme}://${parsed.username && `${parsed.username}@`}${parsed.host}${parsed.pathname}`;
  throw new SqlError(
    'SQL_BAD_URL',
    `The ${scheme} URL can't be read. Write it as ${scheme}://user:password@host:port/database, and pass the password through encodeURIComponent if it holds any of / ? # % @.`,
  );
}

/** The error for a URL's parameter that can't be used. `why` continues the sentence. */
export function badParameter(name: string, why: string): SqlError {
  return new SqlError('SQL_BAD_URL', `The URL's parameter "${name}" ${why}`);
}

/** The parameters of a URL that `serverName` has accepted. */
export function parametersOf(url: string): URLSearchParams {
  return (parse(url) as URL).searchParams;
}

export function connectError(name: string, cause: unknown, refusedLogin: boolean): SqlError {
  return refusedLogin
    ? databaseError('SQL_AUTH_FAILED', `${name} refused the login`, cause, 'Check the user and the password.')
    : databaseError(
        'SQL_CONNECT_FAILED',
        `Could not connect to ${name}`,
        cause,
        'Check the host, the port and the name of the database, and that the server is running.',
      );
}

/** Waits for a login, and destroys the connection if it fails, takes too long, or is no longer wanted. */
export async function awaitLogin(
  login: Promise<unknown>,
  signal: AbortSignal,
  destroy: () => void,
): Promise<void> {
  const { promise, resolve, reject } = deferred<unknown>();
  const abort = (): void => reject(signal.reason);
  const silence = Object.assign(new Error(`no answer in ${CONNECT_TIMEOUT_MS} ms`), { code: 'ETIMEDOUT' });
  const timer = setTimeout(() => reject(silence), CONNECT_TIMEOUT_MS);
  signal.addEventListener('abort', abort);
  login.then(resolve, reject);
  try {
    await promise;
  } catch (error) {
    destroy();
    throw error;
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  }
}
