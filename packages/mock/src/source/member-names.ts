// The names that a class's source gives to its members, whether or not its constructor sets them.
import { memoized } from '../process-state.js';
import { getOwnPropertyDescriptor, ownKeys, prototypeChain, sourceOf } from '../reflection.js';

/** The source of the classes and of their methods and accessors, which an older class keeps apart. */
const sourcesOf = memoized('sources', (prototype): string =>
  prototypeChain(prototype)
    .flatMap((holder) => ownKeys(holder).map((key) => getOwnPropertyDescriptor(holder, key)))
    .flatMap((member) => [member?.value, member?.get, member?.set])
    .filter((value) => typeof value === 'function')
    .map(sourceOf)
    .join('\n'),
);

const wordsOf = memoized('words', (prototype) => new Set(sourcesOf(prototype).match(/[\w$]+/g)));

/** Whether the name stands anywhere in the source of the class or its bases. */
export function isMentioned(prototype: object, name: string): boolean {
  return wordsOf(prototype).has(name);
}

/** The names that follow `this.` in the source of the class or its bases. */
export function namesUsedOnThis(prototype: object): string[] {
  return Array.from(sourcesOf(prototype).matchAll(/\bthis\.([\w$]+)/g), ([, name]) => name as string);
}
