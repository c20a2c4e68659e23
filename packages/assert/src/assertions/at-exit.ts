import type { Check } from '@tapstack/contracts';
import { describeFailures } from '../failure/assertion-error.js';

const PENDING = Symbol.for('tapstack.assert');

function watchExit(): Set<() => Check> {
  const pending = new Set<() => Check>();
  process.on('exit', () => {
    if (pending.size === 0) return;
    const failed = [...pending].map((verify) => verify());
    process.stderr.write(describeFailures(failed, true));
    process.exitCode ||= 1;
  });
  return pending;
}

/** Without our runner nobody says when a test ends, so the process's exit is the last chance to fail. */
export function atExit(verify: () => Check): () => void {
  const holder = globalThis as { [PENDING]?: Set<() => Check> };
  holder[PENDING] ??= watchExit();
  const pending = holder[PENDING].add(verify);
  return () => pending.delete(verify);
}
