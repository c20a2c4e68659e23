import { suggestion } from '@tapstack/inlined/nearest';
import { badParameter, parametersOf } from '../server.js';
import { isTlsParameter, readTls, type Tls } from './tls.js';

/** Exact values, one statement to a text, and rows as lists depend on these. */
const FIXED: Record<string, unknown> = {
  supportBigNumbers: true,
  bigNumberStrings: true,
  dateStrings: true,
  jsonStrings: true,
  rowsAsArray: true,
  typeCast: true,
  decimalNumbers: false,
  multipleStatements: false,
  namedPlaceholders: false,
  nestTables: false,
  // The server allows about 16,000 in all, for all of its clients.
  maxPreparedStatements: 200,
};

/** The options of `mysql2` that take effect here and do no harm. */
const PASSED_ON = `allowPublicKeyRetrieval charset compress connectAttributes connectTimeout debug disableEval
  enableCleartextPlugin enableKeepAlive insecureAuth keepAliveInitialDelay localAddress maxAllowedPacket password1
  password2 password3 serverPublicKey socketPath trace`.split(/\s+/);

function checkParameter(name: string, value: string): void {
  if (Object.hasOwn(FIXED, name)) {
    if (value === String(FIXED[name])) return;
    throw badParameter(name, `must be ${FIXED[name]} for a pool to keep its promises. Remove it.`);
  }
  if (name === 'charset' && !/^utf8mb4/i.test(value)) {
    throw badParameter(name, 'would lose characters unless it is utf8mb4. Remove it.');
  }
  // Sessions run in UTC, so asking for that is no mistake.
  if (PASSED_ON.includes(name) || (name === 'timezone' && /^(?:Z|UTC|[+ ]00:00)$/.test(value))) return;
  throw badParameter(
    name,
    `would be ignored, or is not safe in a pool. ${suggestion(name, ['sslmode', 'ssl-ca', ...PASSED_ON])}`,
  );
}

/** The options for `mysql2`. It refuses a URL with a parameter that would be ignored or break a promise. */
export function readOptions(url: string): { options: object; tls: Tls } {
  const parameters = parametersOf(url);
  const kept = new URLSearchParams();
  for (const [name, value] of parameters) {
    if (isTlsParameter(name)) continue;
    checkParameter(name, value);
    if (PASSED_ON.includes(name)) kept.append(name, value);
  }
  return { options: { uri: `${url.replace(/[?#].*/s, '')}?${kept}`, ...FIXED }, tls: readTls(parameters) };
}
