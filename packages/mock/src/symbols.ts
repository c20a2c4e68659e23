/** Equal only to itself. Its value is the name to print. */
export const IDENTITY = Symbol.for('tapstack.identity');
export const FIELD_REFERENCE = Symbol.for('tapstack.fieldref');
/** On a function that stands in for another: that other one. */
export const ORIGINAL = Symbol.for('tapstack.original');
/** On a mocked object: the `Double` behind its `$` members. */
export const DOUBLE = Symbol.for('tapstack.mock.double');
/** On a chain: the method that it sets up. */
export const METHOD = Symbol.for('tapstack.mock.method');
/** On the disposer of a mock, which does nothing: the class's own. */
export const SILENCED = Symbol.for('tapstack.mock.silenced');
/** On the `$reset` that we add, to tell it from an object's own. */
export const OUR_RESET = Symbol.for('tapstack.mock.reset');
/** On the getter that a hollow mock has in place of a field. */
export const PLACEHOLDER = Symbol.for('tapstack.mock.placeholder');
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');
