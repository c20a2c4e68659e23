import type { FileIdentity } from '@tapstack/inlined/file-identity';
import { parsePlace as parseWholePlace } from '@tapstack/inlined/stack-frames';

export interface Place {
  path: string;
  line: number;
  column: number | undefined;
}

/** Takes `path:line:column` apart, or `path:line`, as a test's own place is. */
export function parsePlace(place = ''): Place | undefined {
  const whole = parseWholePlace(place);
  if (whole) return whole;
  const withoutColumn = parseWholePlace(`${place}:1`);
  return withoutColumn && { ...withoutColumn, column: undefined };
}

function quoted(word: string): string {
  if (/^[\w./:@+-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The command that runs one test again, or with line 0 the whole file. */
export function rerunCommand({ file, project }: FileIdentity, line: number): string {
  const target = `${file.startsWith('-') ? './' : ''}${file}${line > 0 ? `:${line}` : ''}`;
  return `npx tapstack ${quoted(target)}${project ? ` --project=${quoted(project)}` : ''}`;
}
