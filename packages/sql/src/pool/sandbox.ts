import type { TestScope } from '@tapstack/contracts';
import { atCaller, callSite } from '../call-site.js';
import { deferred } from '../deferred.js';
import { badInput, SqlError } from '../errors.js';
import { CancelToken } from './cancel-token.js';
import { type Pool, routerOf } from './pool.js';
import type { OpenTransaction } from './runner.js';

/** Routes everything on the pool through one transaction, which the test's teardown rolls back. */
export async function sandbox(
  pool: Pool | string,
  test: Pick<TestScope, 'teardown'> & Partial<Pick<TestScope, 'onTimeout'>>,
): Promise<void> {
  const site = callSite(sandbox);
  const router = routerOf(pool, 'sandbox');
  if (typeof test?.teardown !== 'function') {
    throw badInput('sandbox needs the test, or any object with teardown(step): write sandbox(pool, t).');
  }
  if (!router.sandbox) {
    const token = new CancelToken();
    const { promise: scope, resolve, reject } = deferred<OpenTransaction>();
    test.teardown(async () => {
      token.trigger(
        new SqlError(
          'SQL_TRANSACTION_ENDED',
          "The sandbox was rolled back at its test's end. Await the work in the test.",
        ),
      );
      await over;
    });
    let waiting = true;
    test.onTimeout?.(() =>
      waiting
        ? 'The sandbox was still waiting for a connection or a lock. On SQLite, give each test file its own database.'
        : undefined,
    );
    const over = router
      .transact('sandbox', token, (open) => {
        waiting = false;
        resolve(open);
        return new Promise(() => {});
      })
      .catch(reject);
    // Even if it has failed, it stays until the teardown, so that nothing reaches the real data meanwhile.
    router.sandbox = { owner: test, scope };
    token.on(() => over.then(() => (router.sandbox = undefined)));
  } else if (router.sandbox.owner !== test) {
    throw new SqlError(
      'SQL_SANDBOX_BUSY',
      "The pool is in another test's sandbox. Run these tests one at a time, or give each its own pool.",
    );
  }
  await router.sandbox.scope.catch((error) => Promise.reject(atCaller(error, site)));
}
