import { nearest } from '@tapstack/inlined/nearest';
import { isPlaceholder } from '../hollow/placeholders.js';
import { getOwnPropertyDescriptor, getPrototypeOf, type Key, prototypeChain } from '../reflection.js';
import { constructionOf } from '../source/construction.js';

const NOT_SUGGESTED = /^(?:\$(?:mock|assert|reset|restore)|constructor|prototype|__esModule)$/;

function namesOf(holder: object, methodsOnly: boolean): string[] {
  return prototypeChain(holder).flatMap((each) =>
    Object.getOwnPropertyNames(each).filter((name) => {
      const descriptor = getOwnPropertyDescriptor(each, name) ?? {};
      const isMethod = !('value' in descriptor) || typeof descriptor.value === 'function';
      return !NOT_SUGGESTED.test(name) && !isPlaceholder(each, name) && (isMethod || !methodsOnly);
    }),
  );
}

/** What to do about a name that isn't there. `isStep` says that a path goes on from it. */
export function adviceOnMissing(
  holder: object,
  label: string,
  key: Key,
  isStep: boolean,
  hollow: boolean,
): string {
  const name = String(key);
  const prototype = hollow && getPrototypeOf(holder);
  const { fields, open } = prototype ? constructionOf(prototype) : { fields: new Set(), open: false };
  const remedy = isStep
    ? `Give it with { with: { ${name}: … } }, or use patch() on a real instance.`
    : `Use patch(new ${label}(…)), or { construct: […] }.`;
  if (fields.has(name)) {
    return `${label} has no ${isStep ? 'member' : 'method'} ${name} here: it is a field that the constructor makes, and a mock skips the constructor. ${remedy}`;
  }
  const closest = nearest(name, namesOf(holder, !isStep), Number.POSITIVE_INFINITY);
  return [
    `${label} has no ${isStep ? 'member' : 'method'} ${name}.`,
    closest && `The nearest is ${closest}.`,
    hollow && (open || isStep || !closest) && `It may be a field that the constructor makes. ${remedy}`,
    'To add it, pass { add: true }.',
  ]
    .filter(Boolean)
    .join(' ');
}
