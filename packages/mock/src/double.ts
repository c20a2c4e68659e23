import type { Site } from '@tapstack/assert/internal';
import type { Sink } from '@tapstack/contracts';
import { appended } from './appended.js';
import { invalid, optionsChecker } from './arguments.js';
import { MockError } from './errors.js';
import { blankInstance, blankStub, type Controls, controlled } from './hollow/blanks.js';
import { hasMember } from './hollow/placeholders.js';
import { isStub } from './hollow/stub-object.js';
import { Ledger } from './ledger.js';
import { Chain } from './method/chain.js';
import { Method, type Owner } from './method/method.js';
import { claim } from './patching/concurrency.js';
import { type Installed, install, reaches } from './patching/install.js';
import { replaceProperty, type Undo } from './patching/layers.js';
import { notAMethod } from './patching/member.js';
import { adviceOnMissing } from './patching/missing.js';
import { confirmPath, readStep } from './patching/path.js';
import { labelOf } from './patching/refusals.js';
import { failure } from './places.js';
import { enterInternal, internally, shared } from './process-state.js';
import {
  type Callable,
  getOwnPropertyDescriptor,
  hidden,
  isObject,
  type Key,
  nameOfKey,
} from './reflection.js';
import { DOUBLE } from './symbols.js';
import type { MethodOptions } from './types/options.js';

const checkOptions = optionsChecker('$mock()', 'add', 'private', 'getter', 'setter', 'parameters');
const NO_OPTIONS: MethodOptions = {};

/** `hollow` and `built` are instances from `mock`, without and with the constructor. */
export type Kind = 'hollow' | 'built' | 'stub' | 'patch';

/** A stand-in, or a step that was added to a path. */
type Change = Installed | { readonly link?: undefined; readonly holder: object; readonly undo: Undo };

/** The controller of one mocked object, which its `$` members call. */
export class Double extends Ledger implements Owner, Controls {
  readonly #kind: Kind;
  readonly #target: object;
  /** An index of the methods, built only at the second `$mock`. */
  #byId: Map<Key, Method> | undefined;
  /** Oldest first. */
  #changes: Change[] = [];

  constructor(kind: Kind, target: object, sink: Sink | undefined) {
    super(sink);
    this.#kind = kind;
    this.#target = target;
  }

  mock(name: unknown, options: MethodOptions | undefined, site: Site): Chain {
    const wasInternal = enterInternal();
    try {
      if (typeof name !== 'symbol' && (typeof name !== 'string' || name === '')) {
        throw invalid('$mock()', "a method's name", name);
      }
      checkOptions(options);

      const method = this.#methodFor(name, options ?? NO_OPTIONS, site);
      if (options?.parameters) method.parameterNames = [...options.parameters];
      method.beginChain(site);
      return new Chain(method, site);
    } finally {
      shared.internal = wasInternal;
    }
  }

  reset(): void {
    this.restore();
    internally(() => {
      for (const method of this.methods) method.drop();
    });
    this.methods = [];
    this.#byId = undefined;
  }

  /** Puts the real members back. What was expected and recorded is still judged by the next assert. */
  restore(): void {
    this.#undo(() => true);
  }

  /** Returns a function that restores only the members replaced after this call. */
  checkpoint(): () => void {
    const earlier = new Set(this.#changes);
    return () => this.#undo((change) => !earlier.has(change));
  }

  /** At a test's end a mock stays mocked, so that a late call is caught and does not reach the real method. */
  release(): void {
    const isMockOfTest = (holder: object): boolean => {
      const double: Double | undefined = getOwnPropertyDescriptor(holder, DOUBLE)?.value;
      return double !== undefined && double.sink === this.sink;
    };
    this.#undo(({ holder }) => this.#kind === 'patch' || !isMockOfTest(holder));
  }

  blankInstance(Class: Callable): object {
    return internally(() => this.#adopt('hollow', blankInstance(Class.prototype)));
  }

  /** Makes a child mock, whose failures are reported with this one's. */
  #adopt(kind: Kind, target: object): object {
    const child = new Double(kind, target, this.sink);
    child.parent = this;
    return controlled(target, child);
  }

  #undo(chosen: (change: Change) => boolean): void {
    internally(() => {
      const changes = this.#changes;
      this.#changes = changes.filter((change) => !chosen(change));
      for (const change of changes.filter(chosen).reverse()) {
        const method = change.link?.cut();
        if (method && !this.#changes.some(({ link }) => link?.method === method)) method.state = 'unmocked';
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
    const key = steps[steps.length - 1] as Key;
    const earlier = known && this.#installedOn(holder, known);
    if (earlier?.role === 'value' && options.getter)
      throw notAMethod(holder, key, 'is mocked as a method already. To mock its reads, $reset() first.');
    if (earlier && reaches(holder, key, earlier)) {
      earlier.link.cover();
      return known;
    }
    const method = known ?? new Method(title, this, site, id);
    const isOwn = holder === this.#target && this.#kind !== 'patch';
    if (!isOwn) claim(holder, this.sink);
    const installed = install(method, holder, key, options, isOwn);
    if (isPath) confirmPath(this.#target, steps, installed);
    // Code that overwrote a stand-in may wrap it, so `callsThrough` keeps the first original and can't loop.
    if (!earlier) method.original = installed.link.original;
    installed.link.cover();
    this.#changes = appended(this.#changes, installed);
    if (!known) {
      this.#byId?.set(id, method);
      this.addMethod(method);
    }
    return method;
  }

  #known(id: Key): Method | undefined {
    this.#byId ??= new Map(this.methods.map((method) => [method.id, method]));
    const method = this.#byId.get(id);
    return method?.awaitsVerdict ? undefined : method;
  }

  #installedOn(holder: object, method: Method): Installed | undefined {
    return this.#changes.findLast(
      (change): change is Installed => change.link?.method === method && change.holder === holder,
    );
  }

  /** The object that holds a path's last step. */
  #follow(steps: Key[], options: MethodOptions, site: Site, title: string): object | undefined {
    let holder = this.#target;
    for (let index = 0; ; index++) {
      const step = steps[index] as Key;
      const isLast = index === steps.length - 1;
      const exists = hasMember(holder, step);
      if (!exists && typeof step === 'string' && step.startsWith('#')) {
        throw new MockError(
          'MOCK_PRIVATE_METHOD',
          `${step} of ${labelOf(holder)} can't be replaced: JavaScript lets nothing outside a class change its #private members. Mock what it calls instead, or test it alone with expose(object, "${step}").`,
        );
      }
      const next = exists && !isLast ? readStep(holder, step, title) : undefined;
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
    const hint = hasMember(holder, step)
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
    this.#changes.push({ holder, undo });
    return member;
  }
}
