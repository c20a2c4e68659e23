import { startWatch, type Watch, type WatchHooks } from '@tapstack/runner/internal';
import type { Pool } from '@tapstack/runner/pool';
import type { Arguments } from './arguments.js';
import { type Invocation, prepare, setUpWrapper } from './invocation.js';
import { complain, print, visible } from './print.js';
import { KEYS, listenForKeys } from './watch-keys.js';

const listed = (files: string[]): string =>
  visible(files.slice(0, 3).join(', ')) + (files.length > 3 ? ` and ${files.length - 3} more` : '');

/** Watches until the user quits, and starts over when the config changes. Gives the last round's status. */
export async function watch(
  args: Arguments,
  first: Invocation,
  pool: Pool,
  nodeArgs: string[],
  interrupted: AbortSignal,
): Promise<number> {
  let next: Invocation | undefined = first;
  let controller = new AbortController();
  let current: Watch | undefined;
  let grep = first.options.grep;
  let status = 0;
  const quit = (): void => controller.abort('the user');
  interrupted.addEventListener('abort', () => controller.abort(interrupted.reason));
  const releaseKeys = listenForKeys(
    () => current,
    quit,
    (typed) => {
      grep = typed;
    },
  );

  function hooksFor({ reporting, suite }: Invocation): WatchHooks {
    const screen = reporting.forPrograms ? process.stderr : process.stdout;
    return {
      async beginRound(changed) {
        const heading = changed.length > 0 ? `Changed: ${listed(changed)}\n\n` : '';
        await print((screen.isTTY ? '\x1b[2J\x1b[H' : '') + heading, screen);
        return reporting.open();
      },
      endRound(summary, failing) {
        status = failing.length > 0 || summary?.problems.some(({ code }) => code !== 'NO_TESTS') ? 1 : 0;
        const lines = [
          failing.length > 0 && `Failing: ${listed(failing)}`,
          grep !== undefined && `Filter: ${visible(String(grep))}`,
          `Watching for changes.   ${KEYS}`,
        ];
        print(`\n${lines.filter(Boolean).join('\n')}\n`, screen);
      },
      onChange(paths) {
        if (!suite.isConfigOutdated(paths)) return;
        prepare(args).then(
          (invocation) => {
            next = invocation;
            controller.abort('a change of the config');
          },
          (error: Error) => complain(`${error.message}\nThe earlier config stays in use.`),
        );
      },
      warn: complain,
    };
  }

  try {
    while (next && !interrupted.aborted) {
      const invocation: Invocation = next;
      next = undefined;
      controller = new AbortController();
      grep = invocation.options.grep;
      current = startWatch(
        { ...invocation.options, signal: controller.signal },
        {
          suite: invocation.suite,
          pool,
          nodeArgs,
          hooks: hooksFor(invocation),
          aroundSetUp: setUpWrapper(invocation.reporting),
        },
      );
      for (const { message, detail } of await current.finished) {
        status = 1;
        await complain(detail?.place ? `${message}\n  at ${detail.place}` : message);
      }
    }
  } finally {
    releaseKeys();
  }
  return status;
}
