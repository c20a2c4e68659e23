// For tapstack's own packages only. Any release may change it.
export { equal as matches } from './equality/equal.js';
export { explain } from './explain/explain.js';
export { explainForeign } from './explain/foreign.js';
export { diffLines } from './explain/value-diff.js';
export { failureError } from './failure/assertion-error.js';
export { captureSite, placeOf, type Site } from './failure/site.js';
export { sourceAt } from './failure/source.js';
export { bracketsOf, headOf, isHeadOnly, keyLabel, primitiveText } from './print/outline.js';
export { show } from './print/show.js';
export { escaped } from './print/text.js';
export { readParameters } from './source/parameters.js';
export { isClassSource, isName, Tokens } from './source/tokens.js';
export { isMatcher, type Matcher, unpatched } from './values/marks.js';
export { type PrivateMember, privateMembers } from './values/private-members.js';
export { Unreadable } from './values/read.js';
export { type View, viewOf } from './values/view.js';
export type { Like, Wanted } from './wanted.js';
