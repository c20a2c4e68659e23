import { editDistance } from '@tapstack/inlined/nearest';
import { MockError } from '../errors.js';
import { className } from '../reflection.js';
import { constructionOf } from '../source/construction.js';
import { isMentioned, namesUsedOnThis } from '../source/member-names.js';

function isTypoOf(name: string, known: string): boolean {
  const mostEdits = known.length < 3 ? 0 : known.length < 10 ? 1 : 2;
  return editDistance(name.toLowerCase(), known.toLowerCase()) <= mostEdits;
}

/**
 * Refuses a field of `{ with }` that the class never mentions and that is an edit or two away from one that it has. Other
 * unknown names pass, since a field that is only a type leaves no trace in the compiled class.
 */
export function refuseMisspelt(prototype: object, instance: object, given: object): void {
  for (const name of Object.keys(given)) {
    if (name in instance || name.startsWith('#') || isMentioned(prototype, name)) continue;
    const { fields, declared } = constructionOf(prototype);
    const names = [...Object.keys(instance), ...fields, ...declared, ...namesUsedOnThis(prototype)];
    const meant = names.find((known) => !(known in given) && isTypoOf(name, known));
    if (meant === undefined) continue;
    throw new MockError(
      'MOCK_NO_SUCH_MEMBER',
      `{ with } gives ${name}, which ${className(prototype) || 'the class'} doesn't have. Did you mean ${meant}? To add a field of that name, assign it to the mock.`,
    );
  }
}
