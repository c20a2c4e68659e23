import type { Summary } from '@tapstack/contracts';
import { complain } from './print.js';

/** The exit status for a run. Says on standard error what its report may not be able to. */
export async function statusOf({ ok, failed, problems }: Summary): Promise<number> {
  for (const { code, message } of problems) if (code === 'REPORTER_FAILED') await complain(message);
  if (ok) return 0;
  return failed > 0 && problems.filter(({ code }) => code === 'NO_TESTS').length === failed ? 2 : 1;
}
