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

/** The command that runs one test again, or with line 0 the whole file. */
export function rerunCommand(file: string, line: number): string {
  const target = `${file.startsWith('-') ? './' : ''}${file}${line > 0 ? `:${line}` : ''}`;
  if (/^[\w./:@+-]+$/.test(target)) return `npx tapstack ${target}`;
  const quoted = process.platform === 'win32' ? `"${target}"` : `'${target.replaceAll("'", "'\\''")}'`;
  return `npx tapstack ${quoted}`;
}
