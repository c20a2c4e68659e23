import { githubCommand, inRepository, shortened, visible } from '@tapstack/report/internal';
import type { Report } from './schema.js';
import { survivorsOf } from './survivors.js';

/** GitHub shows no more annotations of a job than this. */
const MOST = 50;
const LONGEST_LINE = 200;

/** A warning on the line of each survivor. */
export function annotations(report: Report, root: string): string {
  const commands: string[] = [];
  for (const { file, mutant, diff, heading, tests } of survivorsOf(report)) {
    const { start, end } = mutant.location;
    const columns = start.line === end.line && { col: start.column, endColumn: end.column };
    const location = { file: inRepository(root, file), line: start.line, endLine: end.line, ...columns };
    const lines = [...diff.map(({ sign, text }) => `${sign} ${text}`), '', heading, ...tests];
    const message = lines.map((line) => shortened(visible(line), LONGEST_LINE)).join('\n');
    commands.push(githubCommand('warning', location, `A mutant survived: ${mutant.mutatorName}`, message));
    if (commands.length === MOST) break;
  }
  return commands.join('');
}
