import { spawnSync } from 'node:child_process';

/** Runs code with a `tap` on standard output, which is piped into `reader`. Standard error ends in the status. */
export function runScript(code, reader = 'cat') {
  const source = `import { createTap } from ${JSON.stringify(new URL('../../dist/index.js', import.meta.url))};
    const tap = createTap(); ${code}`;
  const line = `{ "$0" --max-old-space-size=16 --input-type=module -e "$1"; echo "exit $?" >&2; } | ${reader}`;
  const { stdout, stderr } = spawnSync('sh', ['-c', line, process.execPath, source], { encoding: 'utf8' });
  return { stdout, stderr };
}

export const manyChecks = (count) =>
  `for (let n = 0; n < ${count}; n++) tap.check({ ok: true, message: 'check ' + n });`;
