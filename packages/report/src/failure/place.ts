import type { FileIdentity } from '@tapstack/inlined/file-identity';

export interface Place {
  path: string;
  line: number;
  column: number | undefined;
}

export function parsePlace(place: string | undefined): Place | undefined {
  const [, path, line, column] = /^(.+?):(\d+)(?::(\d+))?$/s.exec(place ?? '') ?? [];
  if (path === undefined) return undefined;
  return { path, line: Number(line), column: column === undefined ? undefined : Number(column) };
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
