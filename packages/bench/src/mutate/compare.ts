// Sets two mutation reports side by side, and settles a difference by really making the edit.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { OwnRunner } from '../suites/recipe.js';
import { runOwnRunner } from '../suites/runs.js';

interface Position {
  line: number;
  column: number;
}

export interface Mutant {
  file: string;
  mutatorName: string;
  replacement: string;
  location: { start: Position; end: Position };
  status: string;
}

export function mutantsIn(report: string): Mutant[] {
  const files: Record<string, { mutants: Mutant[] }> = JSON.parse(report).files;
  return Object.entries(files).flatMap(([file, { mutants }]) =>
    mutants.map((mutant) => ({ ...mutant, file })),
  );
}

/** Kinds that have one mutant in a place, which each tool spells its own way. */
const SINGLE = ['StringLiteral', 'ArrayDeclaration', 'ArrowFunction'];

/** Stryker prints a replacement from its syntax tree, so layout, comments and parentheses don't count. */
function keyOf({ file, location: { start, end }, mutatorName, replacement }: Mutant): string {
  const text = SINGLE.includes(mutatorName) ? '' : replacement.replace(/\/\/.*|[\s(),;'"]/g, '');
  return [file, start.line, start.column, end.line, end.column, mutatorName, text].join(' ');
}

/** The mutants that both made. */
export function pairsOf(ours: Mutant[], theirs: Mutant[]): [ours: Mutant, theirs: Mutant][] {
  const known = new Map(theirs.map((mutant) => [keyOf(mutant), mutant]));
  return ours.flatMap((mutant): [Mutant, Mutant][] => {
    const twin = known.get(keyOf(mutant));
    return twin ? [[mutant, twin]] : [];
  });
}

/** Whether the whole suite fails under its own runner, with the mutant written into the source. */
export function failsWhenEdited(mutant: Mutant, runner: OwnRunner, folder: string): boolean {
  const path = join(folder, mutant.file);
  const source = readFileSync(path, 'utf8');
  const lines = source.split(/(?<=\n)/);
  const offset = ({ line, column }: Position): number =>
    lines.slice(0, line - 1).join('').length + column - 1;
  const { start, end } = mutant.location;
  writeFileSync(path, source.slice(0, offset(start)) + mutant.replacement + source.slice(offset(end)));
  try {
    return runOwnRunner(runner, folder).status !== 0;
  } finally {
    writeFileSync(path, source);
  }
}
