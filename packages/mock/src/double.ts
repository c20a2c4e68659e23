import type { Site } from '@tapstack/assert/internal';
import type { Sink } from '@tapstack/contracts';
import { appended } from './appended.js';
import { checkOptions, invalid } from './arguments.js';
import { MockError } from './errors.js';
import { blankInstance, blankStub, type Controls, controlled } from './hollow/blanks.js';
import { Ledger } from './ledger.js';
import { Chain } from './method/chain.js';
import { Method, type Owner } from './method/method.js';
import { replaceOwn, replaceProperty, type Undo } from './patching/layers.js';
import { descriptorFor, findMember } from './patching/member.js';
import { adviceOnMissing } from './patching/missing.js';
import { labelOf } from './patching/refusals.js';
import { belongsToPlatform, disguise, Link } from './patching/stand-in.js';
import { failure } from './places.js';
import { becomeBusy, quietly, shared } from './process-state.js';
import {
  type Callable,
  getOwnPropertyDescriptor,
  hidden,
  isObject,
  type Key,
  nameOfKey,
} from './reflection.js';
import { IDENTITY } from './symbols.js';
import type { MethodOptions } from './types/options.js';

const METHOD_OPTIONS = ['add', 'private', 'getter', 'setter', 'parameters'] as const;
const NO_OPTIONS: MethodOptions = {};

/** `hollow` and `built` are instances from `mock`, without and with the constructor. */
export type Kind = 'hollow' | 'built' | 'stub' | 'patch';

interface Installed {
  /** Nothing for a step that was added to a path. */
  readonly link: Link | undefined;
  readonly holder: object;
  readonly undo: Undo;
}

function isStub(object: object): boolean {
  return String(getOwnPropertyDescriptor(object, IDENTITY)?.value).startsWith('stub(');
}

/** What lies behind the `$` members of a mocked object. */
export class Double extends Ledger implements Owner, Controls {
  readonly #kind: Kind;
  readonly #target: object;
  /** Made at the second `$mock`, which many a mock never sees. */
  #byId: Map<Key, Method> | undefined;
  /** Oldest first, with the steps that were added to paths. */
  #changes: Installed[] = [];

  constructor(kind: Kind, target: object, sink: Sink | undefined) {
    super(sink);
    this.#kind = kind;
    this.#target = target;
  }

  mock(name: unknown, options: MethodOptions | undefined, site: Site): Chain {
    const wasBusy = becomeBusy();
    try {
      if (typeof name !== 'symbol' && (typeof name !== 'string' || name === '')) {
        throw invalid('$mock()', "a method's name", name);
      }
      checkOptions('$mock()', options, METHOD_OPTIONS);

      const method = this.#methodFor(name, options ?? NO_OPTIONS, site);
      if (options?.parameters) method.parameterNames = [...options.parameters];
      method.beginChain(site);
      return new Chain(method, site);
    } finally {
      shared.busy = wasBusy;
    }
  }

  reset(): void {
    for (const method of this.methods) method.reset(undefined);
    this.methods = [];
    this.#byId = undefined;
    this.restore();
  }

  /** Puts the real members back. What was expected and recorded is still judged by the next assert. */
  restore(): void {
    this.#undo(() => true);
  }

  /** At a test's end a mock stays mocked, so that a late call is caught and does not reach the real method. */
  release(): void {
    this.#undo(({ holder }) => this.#kind === 'patch' || (holder !== this.#target && !isStub(holder)));
  }

  blankInstance(Class: Callable): object {
    return this.#adopt('hollow', blankInstance(Class.prototype));
  }

  /** Makes a mock in passing, whose failures are this one's. */
  #adopt(kind: Kind, target: object): object {
    const child = new Double(kind, target, this.sink);
    child.parent = this;
    return controlled(target, child);
  }

  #undo(chosen: (change: Installed) => boolean): void {
    quietly(() => {
      const changes = this.#changes;
      this.#changes = changes.filter((change) => !chosen(change));
      for (const change of changes.filter(chosen).reverse()) {
        if (change.link) change.link.method = undefined;
        change.undo();
      }
    });
  }

  #methodFor(name: Key, options: MethodOptions, site: Site): Method {
    const shown = nameOfKey(name);
    const title = options.setter ? `the setter of ${shown}` : shown;
    const id = options.setter ? title : name;
    const known = this.methods.length > 0 ? this.#known(id) : undefined;
    const isPath = typeof name === 'string' && name.includes('.') && !(name in this.#target);
    const steps: Key[] = isPath ? name.split('.') : [name];
    const holder = this.#follow(steps, options, site, title);
    // After a failed check the chain goes on, setting up a method that nothing calls or judges.
    if (!holder) return Object.assign(new Method(title, this, site), { original: () => {} });
    if (known && this.#standsOn(holder, known)) return known;
    const method = known ?? new Method(title, this, site, id);
    this.#install(method, holder, steps[steps.length - 1] as Key, options);
    if (!known) {
      this.#byId?.set(id, method);
      this.enrol(method);
    }
    return method;
  }

  #known(id: Key): Method | undefined {
    this.#byId ??= new Map(this.methods.map((method) => [method.id, method]));
    return this.#byId.get(id);
  }

  #standsOn(holder: object, method: Method): boolean {
    return this.#changes.some((change) => change.link?.method === method && change.holder === holder);
  }

  /** The object that holds a path's last step. */
  #follow(steps: Key[], options: MethodOptions, site: Site, title: string): object | undefined {
    let holder = this.#target;
    for (let index = 0; ; index++) {
      const step = steps[index] as Key;
      const isLast = index === steps.length - 1;
      const exists = step in holder;
      if (!exists && typeof step === 'string' && step.startsWith('#')) {
        throw new MockError(
          'MOCK_PRIVATE_METHOD',
          `${step} of ${labelOf(holder)} can't be replaced: JavaScript lets nothing outside a class change its #private members. Mock what it calls instead, or test it alone with expose(object, "${step}").`,
        );
      }
      const next = exists && !isLast ? (holder as Record<Key, unknown>)[step] : undefined;
      if (isObject(next)) holder = next;
      else if (!(isLast && exists) && !options.add && !isStub(holder)) {
        return this.#missing(holder, step, !isLast, site, title);
      } else if (isLast) return holder;
      else holder = this.#addStep(holder, step);
    }
  }

  #missing(holder: object, step: Key, isStep: boolean, site: Site, title: string): undefined {
    const label = labelOf(holder);
    const hollow = holder === this.#target && this.#kind === 'hollow';
    const hint =
      step in holder
        ? `${String(step)} of ${label} holds no object for the path to go into. Give it one first, or pass { add: true }.`
        : adviceOnMissing(holder, label, step, isStep, hollow);
    const sentence = hint.replace(/^the /, 'The ');
    if (!this.sink) throw new MockError('MOCK_NO_SUCH_MEMBER', sentence);
    this.sink.check(failure(`We can mock ${title} of ${labelOf(this.#target)}`, site, { hint: sentence }));
    return undefined;
  }

  #addStep(holder: object, step: Key): object {
    const member = this.#adopt('stub', blankStub(String(step)));
    const enumerable = getOwnPropertyDescriptor(holder, step)?.enumerable ?? isStub(holder);
    const undo = replaceProperty(holder, step, { ...hidden(member), enumerable });
    this.#changes.push({ link: undefined, holder, undo });
    return member;
  }

  #install(method: Method, holder: object, key: Key, options: MethodOptions): void {
    const member = findMember(holder, key, options);
    const { original } = member;
    const isOwn = holder === this.#target && this.#kind !== 'patch';
    // The engine reads enumerable getters when it copies and compares arguments.
    const isRead = member.role === 'get' && original !== undefined && member.descriptor?.enumerable === true;
    const link = new Link(original, isRead || (!isOwn && belongsToPlatform(holder, original)));
    const { standIn } = link;
    // A mock's own method can do without a disguise, which is a tenth of the cost of a mock.
    if (original && (!isOwn || original.prototype)) disguise(standIn, original);
    const descriptor = descriptorFor(holder, key, member, standIn);
    // Code may spread a stub, or list its members.
    if (!member.descriptor && isStub(holder)) descriptor.enumerable = true;
    const undo = isOwn ? replaceOwn(holder, key, descriptor) : replaceProperty(holder, key, descriptor);
    link.method = method;
    method.original = original;
    this.#changes = appended(this.#changes, { link, holder, undo });
  }
}
