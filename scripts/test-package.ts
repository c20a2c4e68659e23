// Runs the suites of the package in the working directory: [--long] [part of a file name]
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { closingLine, runSuites, suiteFiles } from './suites.js';

const { values, positionals } = parseArgs({ options: { long: { type: 'boolean' } }, allowPositionals: true });
const folder = resolve(values.long ? 'test/long' : 'test');
const names = suiteFiles(folder, positionals[0]);
if (names.length === 0) {
  console.error(`No test file in ${folder} matches.`);
  process.exit(2);
}
const run = await runSuites(process.cwd(), folder, names);
console.log(`${run.output}\n${closingLine(run)}`);
process.exitCode = run.failed > 0 ? 1 : 0;
