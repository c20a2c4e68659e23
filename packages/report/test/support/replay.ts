import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { RunEvent } from '@tapstack/contracts';
import { scratch } from '../../../../scripts/testing/scratch.js';
import { neutral } from './runs.js';

const script = fileURLToPath(new URL('replay.cjs', import.meta.url));

/** Runs a line of shell in which `$REPLAY <reporter>...` is a process that reports these events. */
export function replay(events: (RunEvent | number)[], line: string, variables = {}) {
  const cwd = scratch({
    'events.json': JSON.stringify(events),
    'replay.sh': 'exec "$REPLAY_NODE" "$REPLAY_SCRIPT" events.json "$@"',
  });
  const own = { REPLAY: 'sh replay.sh', REPLAY_NODE: process.execPath, REPLAY_SCRIPT: script };
  const env = {
    ...process.env,
    ...neutral,
    NODE_EXTRA_CA_CERTS: undefined,
    TERM: 'xterm',
    ...own,
    ...variables,
  };
  return { cwd, ...spawnSync('sh', ['-c', line], { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 26 }) };
}
