// For @tapstack/mock and @tapstack/snapshot only. Any release may change it.
export { equal as matches } from './equality/equal.js';
export { explain } from './explain/explain.js';
export { diffLines } from './explain/value-diff.js';
export { failureError } from './failure/assertion-error.js';
export { captureSite, placeOf, type Site } from './failure/site.js';
export { bracketsOf, headOf, isHeadOnly, keyLabel, primitiveText } from './print/outline.js';
export { show } from './print/show.js';
export { escaped } from './print/text.js';
export { isMatcher, type Matcher } from './values/marks.js';
export { type PrivateMember, privateMembers } from './values/private-members.js';
export { Unreadable, type View, viewOf } from './values/view.js';
export type { Like, Wanted } from './wanted.js';
