// A snapshot's text has no empty line, no space at the end of a line, and no indentation on its first and last
// lines. So the white space around it in a literal can be removed without loss.

/** The snapshot that a literal's value holds, however it is indented. */
export function textInLiteral(value: string): string {
  const [first = '', ...rest] = value
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .filter(Boolean);
  const margin = rest.reduce((least, line) => Math.min(least, line.search(/\S/)), Number.POSITIVE_INFINITY);
  return [first.trimStart(), ...rest.map((line) => line.slice(margin))].join('\n');
}

/** The source of a template literal for a snapshot, to stand on a line with this indentation. */
export function literalFor(text: string, indent: string, lineEnd: string): string {
  const lines = text.replace(/[\\`]|\$(?=\{)/g, '\\$&').split('\n');
  if (lines.length === 1) return `\`${lines[0]}\``;
  const inner = indent + (indent.includes('\t') ? '\t' : '  ');
  return ['`', ...lines.map((line) => inner + line), `${indent}\``].join(lineEnd);
}
