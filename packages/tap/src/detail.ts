// prove reads only a subset of YAML: quoted scalars on one line, lists, and "|" with no indicator after it.
import type { Detail } from '@tapstack/contracts';
import { comment, printable, splitLines } from './escape.js';

const ORDER = ['code', 'place', 'path', 'found', 'wanted', 'diff', 'hint', 'stack'];

// Perl's regular expressions give up on a double-quoted scalar beyond 32,766 repeats.
const LONGEST_QUOTED = 30_000;

function fields(detail: Detail): [name: string, text: string][] {
  const values: Record<string, unknown> = { ...detail };
  return [...new Set([...ORDER, ...Object.keys(values)])]
    .filter((name) => values[name] !== undefined && /^[a-z]\w{0,99}$/i.test(name))
    .map((name) => {
      const text = String(values[name]);
      // Besides naming the sides, the heading keeps a block from starting with a space, which prove can't read.
      return [name, name === 'diff' ? `--- wanted\n+++ found\n${text}` : text];
    });
}

function doubleQuoted(text: string): string {
  return `"${printable(text.replace(/["\\]/g, '\\$&'))}"`;
}

function fitsBlock(text: string): boolean {
  return (
    /^\S/.test(text) &&
    /\S\n$/.test(text.slice(-2)) &&
    // GitHub Actions obeys a line that starts with `::`, however far it is indented.
    text.split('\n').every((line) => printable(line) === line && !/^\s*::/.test(line))
  );
}

function yamlField(name: string, text: string): string[] {
  // A block always ends in a line break. Only a diff or a stack may gain one; other values read back exactly.
  const block = (name === 'diff' || name === 'stack') && text.includes('\n') ? `${text.trimEnd()}\n` : text;
  if (fitsBlock(block)) return [`${name}: |`, ...splitLines(block).map((line) => `  ${line}`)];

  const quoted = doubleQuoted(text);
  const tooLong = quoted.length > LONGEST_QUOTED;
  if ((tooLong || /["\\]/.test(text)) && printable(text) === text) {
    return [`${name}: '${text.replaceAll("'", "''")}'`];
  }
  if (!tooLong) return [`${name}: ${quoted}`];
  // prove takes a list item with a colon for a mapping, even inside quotes.
  const pieces = text.match(/.{1,4000}/gsu) ?? [];
  return [`${name}:`, ...pieces.map((piece) => `  - ${doubleQuoted(piece).replaceAll(':', '\\x3a')}`)];
}

export function detailAsYaml(detail: Detail, indent: string): string {
  const lines = fields(detail).flatMap(([name, text]) => yamlField(name, text));
  return lines.length === 0 ? '' : ['---', ...lines, '...'].map((line) => `${indent}  ${line}\n`).join('');
}

/** A detail as indented lines of plain text. */
export function detailAsLines(detail: Detail): string[] {
  return fields(detail).flatMap(([name, text]) => {
    const lines = splitLines(text);
    return lines.length === 1
      ? `  ${name}: ${lines[0]}`
      : [`  ${name}:`, ...lines.map((line) => `    ${line}`)];
  });
}

export function detailAsComments(detail: Detail, indent: string): string {
  return detailAsLines(detail)
    .map((line) => comment(line, indent))
    .join('');
}
