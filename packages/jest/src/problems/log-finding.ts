import type { Finding } from '@tapstack/contracts';
import type { Log } from '@tapstack/runner/extension';

export function logFinding(log: Log, { code, message, place }: Finding): void {
  log.finding({ code, message, detail: place ? { place } : undefined });
}
