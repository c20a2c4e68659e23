export type { Assert, Must } from './assertions/types.js';
export { assertions, createAssert } from './create-assert.js';
export { equal } from './equality/equal.js';
export { AssertionError } from './failure/assertion-error.js';
export { type Match, match } from './match.js';
export type { Matcher } from './values/marks.js';
export type { Like, Wanted, WantedError } from './wanted.js';
