import { assertions } from '@tapstack/assert';
import { clock } from '@tapstack/clock';
import { mocking } from '@tapstack/mock';
import { refLeaks } from '@tapstack/refs';
import { type ContextOf, createTest, type Test } from '@tapstack/runner';
import { snapshots } from '@tapstack/snapshot';

/** The type of `t`, for a function that a test hands it to. */
export interface Context
  extends ContextOf<[typeof assertions, typeof mocking, typeof clock, typeof snapshots, typeof refLeaks]> {}

/** Declares a test. Its `t` has the assertions, mocks, the clock and snapshots. */
export const test: Test<Context> = createTest([assertions, mocking, clock, snapshots, refLeaks]);

/** Declares a group of tests, which share its options and its hooks. */
export const describe: Test<Context>['describe'] = test.describe;
/** Runs before the first test of the group or file. */
export const beforeAll: Test<Context>['beforeAll'] = test.beforeAll;
/** Runs after the last test of the group or file, also after a failure. */
export const afterAll: Test<Context>['afterAll'] = test.afterAll;
/** Runs before each test of the group or file, with that test's `t`. */
export const beforeEach: Test<Context>['beforeEach'] = test.beforeEach;
/** Runs after each test of the group or file, also after a failure, with that test's `t`. */
export const afterEach: Test<Context>['afterEach'] = test.afterEach;
