import { spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

export interface SuiteRun extends Tally {
  output: string;
}

const uvuBin = join(dirname(createRequire(import.meta.url).resolve('uvu')), '../bin.js');

export function suiteFiles(folder: string, pattern = ''): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder).filter((name) => name.endsWith('.test.ts') && name.includes(pattern));
}

export function closingLine({ passed, failed, skipped }: Tally): string {
  return `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
}

/** uvu exits 0 for a suite that was never started, so look for the call in the source. */
function forgetsToRun(file: string): boolean {
  const source = readFileSync(file, 'utf8');
  const suites = source.match(/= suite[(<]/g)?.length ?? 0;
  return (source.match(/^\s*\w+\.run\(\);$/gm)?.length ?? 0) < Math.max(suites, 1);
}

function judge(output: string, status: number | null, forgotten: string[]): SuiteRun {
  const closingLines = /Total: +(\d+)\s+Passed: +(\d+)\s+Skipped: +(\d+)\s+Duration:/g;
  const closing = [...stripVTControlCharacters(output).matchAll(closingLines)].at(-1);
  const [total = 0, passed = 0, skipped = 0] = closing?.slice(1).map(Number) ?? [];
  const faults = forgotten.map((name) => `${name} has a suite that it never runs.`);
  // uvu also exits 0, silently, when a test's promise never settles.
  if (!closing) faults.push('uvu stopped before its closing lines.');
  else if (status !== 0 && total === passed) faults.push(`uvu exited with ${status}.`);
  if (skipped > 0 && process.env.TAPSTACK_NO_SKIPS) faults.push('Nothing may be skipped in this run.');
  return { passed, failed: total - passed + faults.length, skipped, output: output + faults.join('\n') };
}

/** Runs the named uvu files of a folder in one process, and judges that process from outside. */
export function runSuites(cwd: string, folder: string, names: string[]): Promise<SuiteRun> {
  const pattern = `^(${names.join('|').replaceAll('.', '\\.')})$`;
  const subfolders = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const ignored = subfolders.flatMap((entry) => ['--ignore', `^${entry.name}$`]);
  const child = spawn(
    process.execPath,
    ['--import', 'tsx', uvuBin, folder, pattern, '--no-color', ...ignored],
    {
      cwd,
      stdio: ['ignore', 'pipe', 'pipe'],
    },
  );
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => {
      output += text;
    });
  }
  const forgotten = names.filter((name) => forgetsToRun(join(folder, name)));
  return new Promise((resolve) => child.on('close', (status) => resolve(judge(output, status, forgotten))));
}
