import type { Site } from '@tapstack/assert/internal';
import type { Sink } from '@tapstack/contracts';
import { checkName, invalid, optionsChecker } from './arguments.js';
import { Double } from './double.js';
import { addMembers, controlled } from './hollow/blanks.js';
import { Chain } from './method/chain.js';
import { Method } from './method/method.js';
import { disguise } from './patching/disguise.js';
import { belongsToPlatform, Link, linkOf } from './patching/stand-in.js';
import { enterInternal, internally, memoized, shared } from './process-state.js';
import type { Callable } from './reflection.js';
import type { MockFn } from './types/doubles.js';
import type { MethodOptions, SinkOptions } from './types/options.js';

const checkOptions = optionsChecker('mockFn()', 'sink');
const checkMethodOptions = optionsChecker('$mock()', 'parameters');

const functionBase = memoized('function', (prototype): object => addMembers(Object.create(prototype)));

/** A mock whose one method is the function itself. */
export class FunctionDouble extends Double {
  readonly fn: Callable;
  #method: Method;
  readonly #link: Link;

  /** `replaced` is the function that it stands in for, if any, and the object that held it. */
  constructor(
    name: string | undefined,
    sink: Sink | undefined,
    replaced?: { original: Callable; holder: object },
  ) {
    const original = replaced?.original;
    const link = new Link(
      original,
      name ?? 'mockFn',
      replaced !== undefined && belongsToPlatform(replaced.holder, original),
    );
    const fn = link.standIn;
    super('built', fn, sink);
    this.fn = fn;
    this.#link = link;
    this.#method = new Method(name ?? 'the function', this, undefined);
    this.#method.original = original;
    this.methods = [this.#method];
    link.method = this.#method;
    link.beneath = linkOf(original);
    if (original) {
      disguise(addMembers(fn), original);
    } else {
      Object.setPrototypeOf(fn, functionBase(Function.prototype));
    }
    controlled(fn, this);
  }

  override mock(options: unknown, _none: unknown, site: Site): Chain {
    const wasInternal = enterInternal();
    try {
      if (typeof options === 'string') {
        throw invalid(
          '$mock() on a function',
          'no name',
          options,
          'Write fn.$mock(). Name the function in mockFn(name); reach its members by a path from what holds it.',
        );
      }
      checkMethodOptions(options);
      const parameters = (options as MethodOptions | undefined)?.parameters;
      if (this.#link.original) this.#relink();
      if (parameters) this.#method.parameterNames = [...parameters];
      this.#method.beginChain(site);
      return new Chain(this.#method, site);
    } finally {
      shared.internal = wasInternal;
    }
  }

  #relink(): void {
    const { name, original, awaitsVerdict } = this.#method;
    if (awaitsVerdict) {
      this.#method = Object.assign(new Method(name, this, undefined), { original });
      this.methods.push(this.#method);
    }
    this.#link.method = this.#method;
    this.#link.cover();
  }

  override reset(): void {
    super.reset();
    this.methods = [this.#method];
    if (!this.#link.original) this.#method.state = 'live';
  }

  /** With no real function to go back to, it stays a mock. */
  override restore(): void {
    if (this.#link.original && this.#link.cut()) this.#method.state = 'unmocked';
  }
}

/** A function that expects no call until `fn.$mock()` says otherwise. */
export function mockFn<Signature extends object = (...args: unknown[]) => unknown>(
  name?: string,
  options?: SinkOptions,
): MockFn<Signature> {
  return internally(() => {
    checkName('mockFn()', name);
    checkOptions(options);
    return new FunctionDouble(name, options?.sink).fn as MockFn<Signature>;
  });
}
