import { mergeReports } from '@tapstack/report';
import { Broadcast } from '@tapstack/runner/internal';
import type { Arguments } from './flags.js';
import { prepare } from './invocation.js';
import { statusOf } from './status.js';
import { UsageError } from './usage-error.js';

const FLAGS = ['reporter', 'verbose', 'tap-version', 'slowest', 'config'];

export async function merge(args: Arguments): Promise<number> {
  const paths = args.paths.slice(1);
  const unfit = [...args.given.keys()].find((name) => !FLAGS.includes(name));
  if (unfit) throw new UsageError('BAD_FLAG', `merge runs no tests, so it has no use for --${unfit}.`);
  if (paths.length === 0) {
    throw new UsageError(
      'BAD_FLAG',
      'merge needs the json reports of the shards: tapstack merge reports/*.json',
    );
  }
  const { reporting } = await prepare({ ...args, paths: [] });
  let broadcast: Broadcast | undefined;
  for await (const event of mergeReports(paths)) {
    // Only once the inputs have been read: a reporter may be about to replace one of them.
    broadcast ??= new Broadcast(await reporting.open());
    if (event.type !== 'run:end') {
      broadcast.send(event);
      await broadcast.caughtUp();
      continue;
    }
    const { type, ...summary } = event;
    // A shard may be left empty by a filter, but all of them together may not.
    if (summary.passed + summary.failed + summary.skipped === 0) {
      const none = { kind: 'error', code: 'NO_TESTS', message: 'None of the reports holds a test.' } as const;
      Object.assign(summary, { ok: false, failed: 1, problems: [none] });
    }
    return statusOf(await broadcast.end(summary));
  }
  return 1;
}
