// Starts the first worker before anything else loads, so that the two processes boot side by side.
import { lazyRequire } from '@tapstack/inlined/lazy-require';
import { cacheFolder, Pool } from '@tapstack/runner/pool';
import { findConfig, textOf } from './config-search.js';
import { inheritedNodeArgs } from './node-args.js';

const argv = process.argv.slice(2);

/** A guess from the text alone. If it is wrong, a worker starts a little later, or in vain. */
function willNeedWorker(): boolean {
  if (argv.some((word) => /^(?:init|merge|-h|-v|--help|--version|--cache|--inspect.*)$/.test(word)))
    return false;
  try {
    const config = findConfig();
    return config === undefined || !/\bcache\b/.test(textOf(config));
  } catch {
    return false;
  }
}

const pool = new Pool();
if (willNeedWorker()) {
  pool.prepare(process.cwd(), inheritedNodeArgs());
  pool.warmUp();
}

// From Node 22 on.
const { enableCompileCache } = process.getBuiltinModule('node:module') as {
  enableCompileCache?(folder: string): unknown;
};
if (argv[0] !== 'init') enableCompileCache?.(`${cacheFolder(process.cwd())}/node`);

let finished = false;

// The user's config, startup and reporters run in this process, and must not be able to end it in green.
process.on('exit', (code) => {
  if (finished || code !== 0) return;
  process.stderr.write(
    'tapstack: The config, startup, shutdown or a reporter ended the process or never settled.\n',
  );
  process.exitCode = 1;
});

lazyRequire<typeof import('./main.js')>(__filename, './command.cjs')
  .main(argv, pool)
  .then(async (status) => {
    await pool.close();
    finished = true;
    // A server that startup left open must not keep the command alive.
    process.exit(status);
  });
