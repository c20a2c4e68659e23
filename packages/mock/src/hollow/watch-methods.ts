// A mock has none of its class's #private or built-in state. Touching it throws, and the code under test may
// catch that, so the methods that could do so are watched.
import { MockError } from '../errors.js';
import { disguise } from '../patching/disguise.js';
import { internally } from '../process-state.js';
import {
  apply,
  type Callable,
  defineProperty,
  findDescriptor,
  getOwnPropertyDescriptor,
  isNative,
  isObject,
  type Key,
  ownKeys,
  prototypeChain,
  sourceOf,
} from '../reflection.js';
import { type Construction, classesOf, constructionOf } from '../source/construction.js';
import { mayUsePrivate, type SilentUse, silentPrivateUse } from '../source/private-use.js';
import { tagOf } from '../values/kinds.js';
import { listenForErrors } from './caught-errors.js';
import { reporterOf } from './gap-reporter.js';

const LACKS_STATE =
  /private (?:member|field|method|accessor)|Receiver must be an instance|incompatible receiver|^this is not an? |Illegal invocation|"this" must be of type/;

const LACKS_PRIVATE = /private (?:member|field|method|accessor)|Receiver must be an instance/;

/** Spreads `this`, or hands it to a built-in that goes through its keys. */
const LISTS_FIELDS =
  /(?:\.\.\.\s*|\b(?:stringify|structuredClone|keys|values|entries)\(|\bassign\(\{\},\s*)this\s*[,)}]/;

type Role = 'value' | 'get' | 'set';

function watch(prototype: object, label: string, key: Key, role: Role, real: Callable): Callable {
  const remedy = `Only the constructor can make it: use mock(${label}, { construct: […] }) or patch(new ${label}(…)), or mock ${String(key)}.`;
  // Other methods' promises are not wrapped, since a method may return a cached one whose identity matters.
  const followsPromise = tagOf(real) === 'AsyncFunction' || mayUsePrivate(sourceOf(real));
  const listsUnknownFields = constructionOf(prototype).open && LISTS_FIELDS.test(sourceOf(real));
  let silent: SilentUse | false | undefined;

  function report(self: unknown, member: string, how: string): void {
    const message = `We don't touch ${member}, which the mock of ${label} doesn't have`;
    reporterOf(self)?.reportGap(message, `${String(key)} ${how}. ${remedy}`, watched);
  }

  function explained(self: unknown, error: unknown, gapBefore: unknown): unknown {
    const { name, message } = Object(error) as Error;
    if (name !== 'TypeError') return error;
    const reporter = reporterOf(self);
    if (LACKS_STATE.test(message)) {
      const member =
        /#[^\s'"]+/.exec(message)?.[0] ?? (isNative(real) ? 'built-in state' : 'a #private member');
      report(self, member, `uses ${member}`);
    }
    // With no sink, a crash ends the test before the assert could explain it.
    if (!reporter?.lastGap || reporter.lastGap === gapBefore || reporter.sink) return error;
    return new MockError('MOCK_HOLLOW', `${message}. ${reporter.lastGap.hint}`, { cause: error });
  }

  /** Where the method would swallow the error, the debugger reports it as it is thrown. Failing that, the call counts as a touch. */
  function listenForCaught(self: unknown, { member, isCheck }: SilentUse): void {
    const listen = (): (() => void) | undefined =>
      listenForErrors((message) => {
        const named = /#[^\s'"]+/.exec(message)?.[0];
        if (
          !LACKS_PRIVATE.test(message) ||
          (named && !classesOf(prototype).some((Class) => sourceOf(Class).includes(named)))
        )
          return;
        report(self, named ?? member, `or what it calls uses ${named ?? member}`);
      });
    if (isCheck || !reporterOf(self)?.keepListening(listen))
      report(self, member, `uses ${member} where a failure would go unseen`);
  }

  function watched(this: unknown, ...args: unknown[]): unknown {
    const gapBefore = reporterOf(this)?.lastGap;
    internally(() => {
      silent ??= silentPrivateUse(sourceOf(real)) ?? false;
      if (silent) listenForCaught(this, silent);
      if (listsUnknownFields && isObject(this) && Object.keys(this).length === 0) {
        reporterOf(this)?.reportGap(
          `We don't list the fields of the mock of ${label}, which was given none`,
          `${String(key)} goes through the fields that the constructor sets, but a mock skips that. Give them with { with: { … } }, or run the constructor with { construct: […] }.`,
          watched,
        );
      }
    });
    const fail = (error: unknown): never => {
      throw internally(() => explained(this, error, gapBefore));
    };
    try {
      // Looked up now, since the class's prototype may have been patched meanwhile.
      const result = apply(findDescriptor(prototype, key)?.[role] ?? real, this, args);
      if (!followsPromise || !isObject(result)) return result;
      return internally(() =>
        tagOf(result) === 'Promise' ? (result as Promise<unknown>).catch(fail) : result,
      );
    } catch (error) {
      return fail(error);
    }
  }

  disguise(watched, real);
  return watched;
}

/** Gives `base` a watched version of each method and accessor that may reach for what a mock lacks. */
export function watchMethods(
  base: object,
  prototype: object,
  label: string,
  { fields, open }: Construction,
): void {
  const hasPrivate = classesOf(prototype).some((Class) => mayUsePrivate(sourceOf(Class)));
  const isRisky = (fn: Callable): boolean => {
    const source = sourceOf(fn);
    if (open && LISTS_FIELDS.test(source)) return true;
    if (isNative(fn) || mayUsePrivate(source) || (hasPrivate && /\bsuper\b/.test(source))) return true;
    return [...source.matchAll(/\bthis\.([\w$]+)/g)].some(([, name]) => fields.has(name as string));
  };
  const seen = new Set<Key>(['constructor', ...fields, ...ownKeys(base)]);
  for (const holder of prototypeChain(prototype)) {
    for (const key of ownKeys(holder)) {
      const descriptor = getOwnPropertyDescriptor(holder, key);
      if (seen.has(key) || !descriptor) continue;
      seen.add(key);
      const roles = (['value', 'get', 'set'] as const).filter(
        (role) => typeof descriptor[role] === 'function',
      );
      if (key === Symbol.toStringTag || !roles.some((role) => isRisky(descriptor[role]))) continue;
      for (const role of roles) descriptor[role] = watch(prototype, label, key, role, descriptor[role]);
      defineProperty(base, key, descriptor);
    }
  }
}
