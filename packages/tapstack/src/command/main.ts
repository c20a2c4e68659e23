import { supervise } from '@tapstack/runner/internal';
import type { Pool } from '@tapstack/runner/pool';
import { type Arguments, readArguments } from './arguments.js';
import { help } from './help.js';
import { init } from './init.js';
import { listenForInterruption } from './interruption.js';
import { type Invocation, prepare, setUpWrapper } from './invocation.js';
import { list } from './list.js';
import { merge } from './merge.js';
import { mutate, refuseThreshold } from './mutate.js';
import { inheritedNodeArgs } from './node-args.js';
import { complain, print } from './print.js';
import { statusOf } from './status.js';
import { UsageError } from './usage-error.js';
import { watch } from './watch.js';

const EXPECTED_ERRORS = ['UsageError', 'RunnerError', 'ReportError', 'MutationError'];

function version(): string {
  const manifest = process.getBuiltinModule('node:fs').readFileSync(`${__dirname}/../package.json`, 'utf8');
  return JSON.parse(manifest).version;
}

async function nameUnusedFlags({ ignored, frontEndFlags }: Arguments, { found }: Invocation): Promise<void> {
  const unused = [...ignored, ...(found.foreign.length === 0 ? Object.keys(frontEndFlags) : [])];
  for (const name of new Set(unused)) await complain(`--${name} has no effect here.`);
}

async function runTests(args: Arguments, pool: Pool): Promise<number> {
  const { given } = args;
  if (given.get('list') && given.get('watch'))
    throw new UsageError('BAD_FLAG', 'Give --list or --watch, not both.');
  const inspecting = ['inspect', 'inspect-brk'].filter((name) => given.get(name)).map((name) => `--${name}`);
  const nodeArgs = [...inheritedNodeArgs(), ...inspecting];
  const invocation = await prepare(args);
  await nameUnusedFlags(args, invocation);
  const { suite, found, reporting } = invocation;
  // Before the signals are taken over, so that Ctrl-C ends a reporter that never loads.
  const reporters = given.get('list') || given.get('watch') ? [] : await reporting.open();
  const interruption = listenForInterruption(() => pool.killBusy());
  const options = { ...invocation.options, signal: interruption.signal };
  const extras = { pool, nodeArgs, suite, found, aroundSetUp: setUpWrapper(reporting) };
  let status: number;
  if (given.get('list')) status = await list(options, extras);
  else if (given.get('watch')) status = await watch(args, invocation, pool, nodeArgs, interruption.signal);
  else status = await statusOf(await supervise({ ...options, reporters }, extras));
  return interruption.status ?? status;
}

async function dispatch(argv: string[], pool: Pool): Promise<number> {
  const args = readArguments(argv);
  if (args.given.get('help') || args.given.get('version')) {
    await print(args.given.get('help') ? help() : `${version()}\n`);
    return 0;
  }
  if (args.paths[0] === 'merge') return merge(args);
  if (args.paths[0] === 'mutate') return mutate(args, pool);
  refuseThreshold(args);
  if (args.paths[0] !== 'init') return runTests(args, pool);
  if (argv.length > 1)
    throw new UsageError('BAD_FLAG', 'init takes no arguments. To run a folder of that name, write ./init.');
  return init();
}

/** Resolves to the exit status. */
export async function main(argv: string[], pool: Pool): Promise<number> {
  try {
    return await dispatch(argv, pool);
  } catch (error) {
    const { name, code, message, stack } = Object(error) as Error & { code?: string };
    await complain(EXPECTED_ERRORS.includes(name) ? message : String(stack ?? error));
    return EXPECTED_ERRORS.includes(name) && code !== 'REPORT_UNWRITABLE' ? 2 : 1;
  }
}
