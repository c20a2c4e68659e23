import { type Pool, supervise } from '@tapstack/runner/internal';
import { type Arguments, readArguments } from './flags.js';
import { help } from './help.js';
import { init } from './init.js';
import { listenForInterruption } from './interruption.js';
import { prepare } from './invocation.js';
import { list } from './list.js';
import { merge } from './merge.js';
import { print } from './print.js';
import { statusOf } from './status.js';
import { UsageError } from './usage-error.js';
import { watch } from './watch.js';

function version(): string {
  const manifest = process.getBuiltinModule('node:fs').readFileSync(`${__dirname}/../package.json`, 'utf8');
  return JSON.parse(manifest).version;
}

/** Flags given to Node itself, such as --expose-gc, are meant for the tests. */
function nodeArgsOf({ given }: Arguments): string[] {
  const inherited = process.execArgv.filter((flag) => !/^--(?:inspect|watch|cpu-prof)/.test(flag));
  return [
    ...inherited,
    ...['inspect', 'inspect-brk'].filter((name) => given.has(name)).map((name) => `--${name}`),
  ];
}

async function runTests(args: Arguments, pool: Pool): Promise<number> {
  const { given } = args;
  if (given.has('list') && given.has('watch'))
    throw new UsageError('BAD_FLAG', 'Give --list or --watch, not both.');
  const nodeArgs = nodeArgsOf(args);
  // The first child boots while the config is read and the files are found.
  pool.prepare(process.cwd(), nodeArgs);
  pool.warmUp();
  const invocation = await prepare(args);
  // Before the signals are taken over, so that Ctrl-C ends a reporter that never loads.
  const reporters = given.has('list') || given.has('watch') ? [] : await invocation.reporting.open();
  const interruption = listenForInterruption();
  const options = { ...invocation.options, signal: interruption.signal };
  let status: number;
  if (given.has('list')) status = await list(options, pool, nodeArgs);
  else if (given.has('watch')) status = await watch(args, invocation, pool, nodeArgs, interruption.signal);
  else status = await statusOf(await supervise({ ...options, reporters }, { pool, nodeArgs }));
  return interruption.status ?? status;
}

/** Resolves to the exit status. */
export async function main(argv: string[], pool: Pool): Promise<number> {
  const args = readArguments(argv);
  if (args.given.has('help') || args.given.has('version')) {
    await print(args.given.has('help') ? help() : `${version()}\n`);
    return 0;
  }
  if (args.paths[0] === 'merge') return merge(args);
  if (args.paths[0] !== 'init') return runTests(args, pool);
  if (argv.length > 1)
    throw new UsageError('BAD_FLAG', 'init takes no arguments. To run a folder of that name, write ./init.');
  return init();
}
