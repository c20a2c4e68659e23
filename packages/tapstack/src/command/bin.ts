import { Pool } from '@tapstack/runner/internal';
import { main } from './main.js';
import { complain } from './print.js';

const EXPECTED = ['UsageError', 'RunnerError', 'ReportError'];

async function statusAfter(error: unknown): Promise<number> {
  const { name, code, message, stack } = error as Error & { code?: string };
  await complain(EXPECTED.includes(name) ? message : String(stack ?? error));
  return EXPECTED.includes(name) && code !== 'REPORT_UNWRITABLE' ? 2 : 1;
}

const pool = new Pool();
let finished = false;

// The user's config, startup and reporters run in this process, and must not be able to end it in green.
process.on('exit', (code) => {
  if (finished || code !== 0) return;
  process.stderr.write(
    'tapstack: The config, startup, shutdown or a reporter ended the process or never settled.\n',
  );
  process.exitCode = 1;
});

main(process.argv.slice(2), pool)
  .catch(statusAfter)
  .then(async (status) => {
    await pool.close();
    finished = true;
    // A server that startup left open must not keep the command alive.
    process.exit(status);
  });
