// Builds, checks and tests the whole workspace: [--suites-only] [--long]
import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { closingLine, runSuites, type SuiteRun, suiteFiles, type Tally } from './suites.js';

interface Task {
  name: string;
  run(): Promise<SuiteRun>;
}

const root = fileURLToPath(new URL('..', import.meta.url));
const { values } = parseArgs({ options: { 'suites-only': { type: 'boolean' }, long: { type: 'boolean' } } });
/** A package with more files than this is split, so that no core is left alone with it at the end. */
const FILES_PER_PROCESS = 6;

/** A step that counts only if it fails. */
function script(name: string): Task {
  return {
    name,
    run: () =>
      new Promise((resolve) => {
        const child = spawn('pnpm', ['--silent', 'run', name], {
          cwd: root,
          shell: process.platform === 'win32',
        });
        let output = '';
        for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
        child.on('error', (error) => (output += error.message));
        child.on('close', (status) =>
          resolve({ passed: 0, failed: status === 0 ? 0 : 1, skipped: 0, output }),
        );
      }),
  };
}

function suitesOf(home: string): Task[] {
  const folder = join(home, values.long ? 'test/long' : 'test');
  const names = suiteFiles(folder);
  const parts = Math.ceil(names.length / FILES_PER_PROCESS);
  return Array.from({ length: parts }, (_, part) => {
    const share = names.filter((_, index) => index % parts === part);
    const name = relative(root, home) + (parts > 1 ? ` (${part + 1}/${parts})` : '');
    return { name, run: () => runSuites(home, folder, share) };
  });
}

function allSuites(): Task[] {
  const homes = readdirSync(join(root, 'packages')).map((folder) => join(root, 'packages', folder));
  // The examples' tests are tapstack's own kind, and packages/tapstack runs them.
  const tested = homes.filter(
    (home) => JSON.parse(readFileSync(join(home, 'package.json'), 'utf8')).scripts?.test,
  );
  // The command's suites take longest, so they start first.
  return [...tested, join(root, 'scripts')]
    .map(suitesOf)
    .sort((a, b) => b.length - a.length)
    .flat();
}

function skipsIn(output: string): string[] {
  const counts = new Map<string, number>();
  for (const [, need = ''] of output.matchAll(/SKIPPED, needs (.*?): /g))
    counts.set(need, (counts.get(need) ?? 0) + 1);
  return [...counts].map(([need, count]) => `SKIPPED ${count}, for want of ${need}`);
}

const total: Tally = { passed: 0, failed: 0, skipped: 0 };

async function runAll(tasks: Task[], lanes: number): Promise<void> {
  async function lane(): Promise<void> {
    for (let task = tasks.shift(); task; task = tasks.shift()) {
      const started = Date.now();
      const run = await task.run();
      for (const key of ['passed', 'failed', 'skipped'] as const) total[key] += run[key];
      const counts = run.passed + run.skipped > 0 ? `${run.passed} tests, ` : '';
      console.log(
        `${run.failed > 0 ? 'FAIL' : 'ok  '} ${task.name} (${counts}${((Date.now() - started) / 1000).toFixed(1)} s)`,
      );
      if (run.failed > 0) console.log(run.output);
      else for (const line of skipsIn(run.output)) console.log(`     ${line}`);
    }
  }
  await Promise.all(Array.from({ length: lanes }, lane));
}

const checks = values['suites-only'] || values.long ? [] : ['typecheck', 'lint'].map(script);
if (checks.length > 0) await runAll([script('build')], 1);
// One lane more than there are cores, since many suites spend their time waiting for a process.
if (total.failed === 0)
  await runAll([...allSuites(), ...checks], availableParallelism() + (values.long ? 0 : 1));
console.log(`\n${closingLine(total)}`);
process.exitCode = total.failed > 0 || total.passed === 0 ? 1 : 0;
