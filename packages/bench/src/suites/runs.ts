// Runs a project under one runner, and reads its verdicts in a form that all runners share.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative } from 'node:path';
import type { OwnRunner, Recipe } from './recipe.js';
import { installOnce, suitesHome } from './set-up.js';

export interface RunOptions {
  /** The path of the Node to run with. */
  node?: string | undefined;
  args?: string[] | undefined;
  env?: Record<string, string | undefined> | undefined;
}

export interface SuiteRun {
  /** Sorted lines such as `passed a.test.ts > group > name`, and `broken a.test.ts` for a file that fails outside its tests. */
  verdicts: string[];
  seconds: number;
  status: number | null;
  output: string;
  /** The text of the runner's own JSON report. */
  report: string;
}

interface JestStyleFile {
  name: string;
  status: string;
  assertionResults: { ancestorTitles: string[]; title: string; status: string }[];
}

interface FileEnd {
  type: string;
  file: string;
  tests: { groups: string[]; name: string; status: string }[];
  entries: { kind: string; ok?: boolean }[];
}

/** The package `bun` only picks one of these in its install script. */
const BUN = `@oven/bun-${process.platform}-${process.arch.replace('arm64', 'aarch64')}`;
const OWN_COMMANDS: Record<OwnRunner, string[]> = {
  vitest: ['node_modules/vitest/vitest.mjs', 'run', '--reporter=json'],
  jest: ['node_modules/jest/bin/jest.js', '--json'],
};

/** Jest and Vitest keep caches in the temporary folder, so each project gets one that can be emptied. */
const tempOf = (folder: string): string => join(suitesHome, '.temp', basename(folder));

export function clearCaches(folder: string): void {
  const installed = ['.cache', '.vite', '.vite-temp'].map((name) => join(folder, 'node_modules', name));
  for (const cache of [...installed, tempOf(folder)]) rmSync(cache, { recursive: true, force: true });
}

export function environmentOf(folder: string): NodeJS.ProcessEnv {
  const temp = tempOf(folder);
  mkdirSync(temp, { recursive: true });
  // Extra certificates slow each start of Node.
  return {
    ...process.env,
    CI: 'true',
    TZ: 'UTC',
    NO_COLOR: '1',
    TMPDIR: temp,
    NODE_EXTRA_CA_CERTS: undefined,
  };
}

export function tapstackBin(): string {
  const manifest = createRequire(import.meta.url).resolve('tapstack/package.json');
  return join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.tapstack);
}

export function run(
  folder: string,
  command: (report: string) => string[],
  { node = process.execPath, args = [], env }: RunOptions,
): Omit<SuiteRun, 'verdicts'> {
  const usual = environmentOf(folder);
  const path = join(tempOf(folder), `report-${process.pid}.json`);
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(node, [...command(path), ...args], {
    cwd: folder,
    env: { ...usual, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 600_000,
  });
  const seconds = (performance.now() - start) / 1000;
  const report = existsSync(path) ? readFileSync(path, 'utf8') : '';
  rmSync(path, { force: true });
  return { seconds, status, output: `${stdout}${stderr}${error ?? ''}`, report };
}

function verdictsOf(file: string, tests: { names: string[]; status: string }[], fails: boolean): string[] {
  const lines = tests.map(({ names, status }) => {
    // Some suites put a random seed in a test's name.
    const name = [file, ...names].join(' > ').replace(/seed[ =]-?\d+/g, 'seed N');
    return `${status === 'passed' || status === 'failed' ? status : 'skipped'} ${name}`;
  });
  return fails && !tests.some(({ status }) => status === 'failed') ? [...lines, `broken ${file}`] : lines;
}

export function runOwnRunner(runner: OwnRunner, folder: string, options: RunOptions = {}): SuiteRun {
  const result = run(folder, (report) => [...OWN_COMMANDS[runner], `--outputFile=${report}`], options);
  if (!result.report)
    throw new Error(`${runner} wrote no report in ${folder}:\n${result.output.slice(-2_000)}`);
  const files: JestStyleFile[] = JSON.parse(result.report).testResults;
  const verdicts = files.flatMap(({ name, status, assertionResults }) =>
    verdictsOf(
      relative(folder, name).replaceAll('\\', '/'),
      assertionResults.map((test) => ({ names: [...test.ancestorTitles, test.title], status: test.status })),
      status === 'failed',
    ),
  );
  return { ...result, verdicts: verdicts.sort() };
}

export function runTapstack(folder: string, options: RunOptions = {}): SuiteRun {
  const result = run(folder, (report) => [tapstackBin(), '--reporter', `json=${report}`], options);
  const events = result.report.split('\n').flatMap((line): FileEnd[] => (line ? [JSON.parse(line)] : []));
  const verdicts = events
    .filter(({ type }) => type === 'file:end')
    .flatMap(({ file, tests, entries }) =>
      verdictsOf(
        file,
        tests.map(({ groups, name, status }) => ({ names: [...groups, name], status })),
        entries.some(({ kind, ok }) => kind === 'error' || ok === false),
      ),
    );
  return { ...result, verdicts: verdicts.sort() };
}

/** Bun reads neither runner's config and names tests its own way, so only its count of failures is taken. */
export function runBun({ args, preload }: NonNullable<Recipe['bun']>, folder: string): SuiteRun {
  const bun = join(installOnce({ [BUN]: '1.5.0' }), 'node_modules', BUN, 'bin/bun');
  const preloadPath = join(folder, 'node_modules/.bun-preload.js');
  if (preload) writeFileSync(preloadPath, preload);
  const command = [
    'test',
    '--isolate',
    '--parallel',
    ...(preload ? ['--preload', preloadPath] : []),
    ...args,
  ];
  const result = run(folder, () => command, { node: bun });
  const failed = Number(/^ *(\d+) fail$/m.exec(result.output)?.[1] ?? Number.NaN);
  if (Number.isNaN(failed))
    throw new Error(`Bun did not finish in ${folder}:\n${result.output.slice(-2_000)}`);
  return { ...result, verdicts: Array.from({ length: failed }, () => 'failed') };
}
