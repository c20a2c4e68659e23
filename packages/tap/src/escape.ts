// Controls, line separators, marks that reorder a line, and whatever UTF-8 or YAML can't carry. A tab is harmless.
// Also the start of `##[error]` and its like, which CI services obey anywhere in a log.
const UNPRINTABLE =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for
  /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufeff\ufffe\uffff]|#(?=#(?:vso|teamcity)?\[)/gu;

function spell(character: string): string {
  if (character === '\n') return '\\n';
  if (character === '\r') return '\\r';
  const code = character.charCodeAt(0);
  return code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u${code.toString(16)}`;
}

/** One line, with each unprintable character spelled as JavaScript and YAML would spell it. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, spell);
}

/** A point's message or reason. */
export function escapeDescription(text: string): string {
  // A bare "# TODO" would be taken for a directive and excuse a failure.
  const line = printable(text.replace(/[\\#]/g, '\\$&')).trim();
  // Perl's regular expressions give up beyond 32,766 repeats, and prove would then miss a directive.
  if (line.length > 60_000 && line.split('\\').length > 30_000)
    return escapeDescription(`${text.slice(0, 10_000)}…`);
  // To tap-parser, a point that ends in "{" opens a subtest.
  return line.endsWith('{') ? `${line.slice(0, -1)}\\x7b` : line;
}

export function splitLines(text: string): string[] {
  return text.replace(/\r?\n$/, '').split(/\r\n|[\n\r\u2028\u2029]/);
}

export function comment(text: string, indent: string): string {
  let lines = '';
  for (const line of splitLines(text)) {
    // "# Subtest" is syntax, and a second space makes it a comment again.
    const gap = line === '' ? '' : /^Subtest(:|$)/.test(line) ? '  ' : ' ';
    lines += `${indent}#${gap}${printable(line)}\n`;
  }
  return lines;
}
