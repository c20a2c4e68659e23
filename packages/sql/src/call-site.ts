import { callerPlace } from '@tapstack/inlined/stack-frames';
import { SqlError } from './errors.js';

/** Where the user's code called. A database answers later, when that stack is gone. */
export interface CallSite {
  stack?: string;
}

const SHOWN_CHARACTERS = 200;

export function callSite(entry: (...parameters: never[]) => unknown): CallSite {
  const site = {};
  Error.captureStackTrace(site, entry);
  return site;
}

function excerpt(text: string): string {
  const line = text
    .slice(0, SHOWN_CHARACTERS * 4)
    .replace(/\s+/g, ' ')
    .trim();
  return line.length > SHOWN_CHARACTERS ? `${line.slice(0, SHOWN_CHARACTERS)}…` : line;
}

/** A copy of one of our errors that names the statement and the caller. Others pass unchanged. */
export function atCaller<Thrown>(error: Thrown, site: CallSite, sql?: string): Thrown | SqlError {
  if (!(error instanceof SqlError) || error.place) return error;
  const frames = String(site.stack).split('\n').slice(1);
  const place = callerPlace(String(site.stack));
  const lines = [error.message];
  if (sql) lines.push(`  Statement: ${excerpt(sql)}`);
  if (place) lines.push(`  Called at: ${place}`);
  const { code, nativeCode, cause } = error;
  const copy = new SqlError(code, lines.join('\n'), { nativeCode, cause, sql, place });
  copy.stack = [`SqlError: ${copy.message}`, ...frames].join('\n');
  return copy;
}
