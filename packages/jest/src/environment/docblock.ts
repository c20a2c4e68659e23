/** The `@name value` lines of the comment that a file starts with. */
export function pragmasOf(source: string): Record<string, string> {
  const [, comment = ''] = /^(?:#!.*)?\s*\/\*([\s\S]*?)\*\//.exec(source) ?? [];
  const pragmas = new Map<string, string>();
  let open: string | undefined;
  for (const line of comment.split(/\r\n?|\n/)) {
    const text = line
      .replace(/^\s*\**\s*/, '')
      .replace(/(?:^|\s+)\/\/.*/, '')
      .trim();
    const [, name, value = ''] = /^@(\S+)\s*(.*)/.exec(text) ?? [];
    if (name) pragmas.set(name, value);
    // A value goes on over the lines that follow it.
    else if (open && text) pragmas.set(open, `${pragmas.get(open)} ${text}`.trim());
    open = name ?? (text ? open : undefined);
  }
  return Object.fromEntries(pragmas);
}
