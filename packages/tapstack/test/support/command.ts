import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { linkPackages } from '../../../../scripts/testing/install.js';
import { scratch } from '../../../../scripts/testing/scratch.js';

export const bin = fileURLToPath(new URL('../../dist/bin.cjs', import.meta.url));

/** A project outside the checkout, ESM unless `files` has a package.json, with our built packages linked in. */
export function project(files, packages = []) {
  const folder = scratch({ 'package.json': '{ "type": "module" }', ...files });
  linkPackages(folder, ['tapstack', ...packages]);
  return folder;
}

/** The environment of a user's shell, not that of whatever runs these tests. */
function cleanEnvironment(env) {
  const ours = /^(CI|GITHUB_.*|FORCE_COLOR|NO_COLOR|NODE_OPTIONS|NODE_ENV|NODE_PATH|NODE_EXTRA_CA_CERTS)$/;
  return { ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name))), ...env };
}

/** Starts Node. `done` resolves to the status and the output; `until(pattern)` waits for new output. */
export function startNode(folder, args, env = {}) {
  const child = spawn(process.execPath, args, { cwd: folder, env: cleanEnvironment(env) });
  const seen = { stdout: '', stderr: '', output: '' };
  let read = 0;
  let wake = () => {};
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      seen[name] += text;
      seen.output += text;
      wake();
    });
  }
  // Only against a hang: no test passes or fails by being quick.
  const guard = setTimeout(() => child.kill('SIGKILL'), 120_000);
  let over = false;
  const done = new Promise((resolve) => {
    child.on('close', (status, signal) => {
      clearTimeout(guard);
      over = true;
      wake();
      resolve({ status, signal, ...seen });
    });
  });
  async function until(pattern) {
    for (;;) {
      const match = pattern.exec(seen.output.slice(read));
      if (match) {
        const from = read;
        read += match.index + match[0].length;
        return seen.output.slice(from, read);
      }
      if (over) throw new Error(`It ended without printing ${pattern}:\n${seen.output.slice(read)}`);
      await new Promise((resolve) => {
        wake = resolve;
      });
    }
  }
  return { child, done, until };
}

/** Starts the built command. The last argument may be `{ env }`. */
export function start(folder, ...args) {
  const { env } = typeof args.at(-1) === 'object' ? args.pop() : {};
  return startNode(folder, [bin, ...args], env);
}

/** Runs the built command: `{ status, stdout, stderr, output }`. */
export function tapstack(folder, ...args) {
  return start(folder, ...args).done;
}

let reports = 0;

/** As `tapstack`, with the run's results too: `files`, `tests` by name, and the `summary`. */
export async function results(folder, ...args) {
  const path = join(folder, `.report-${reports++}.json`);
  const run = await tapstack(folder, '--reporter', `json=${path}`, ...args);
  const events = readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const files = events.filter((event) => event.type === 'file:end');
  return {
    ...run,
    files: Object.fromEntries(files.map((file) => [file.file, file])),
    tests: Object.fromEntries(files.flatMap((file) => file.tests).map((test) => [test.name, test])),
    summary: events.find((event) => event.type === 'run:end'),
  };
}

/** The failures among the entries of a test or a file. */
export function failures({ entries }) {
  return entries.filter((entry) => entry.kind === 'error' || entry.ok === false);
}
