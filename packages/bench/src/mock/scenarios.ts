// Create, expect, call and verify, as each library has its users write it. The peers that have no
// expectations are verified by comparing their recorded calls.
import { deepStrictEqual, strictEqual } from 'node:assert';
import { mock, mockFn, patch } from '@tapstack/mock';
import { installPeers } from '../peers.js';

class Dispatcher {
  ship(order: string, express: boolean): string {
    return express ? this.bookCourier(order, { speed: 'same-day' }) : this.post(order);
  }
  bookCourier(order: string, options: { speed: string }): string {
    throw new Error(`The real courier was booked for ${order}, ${options.speed}.`);
  }
  post(order: string): string {
    throw new Error(`The real post took ${order}.`);
  }
}

type Book = Dispatcher['bookCourier'];
type JestSpy = Book & {
  mock: { calls: unknown[][] };
  mockReturnValue(value: string): JestSpy;
  mockRestore(): void;
};
type TinySpy = Book & { calls: unknown[][]; restore(): void };
type SinonExpectation = Book & {
  withExactArgs(...args: unknown[]): SinonExpectation;
  returns(value: string): SinonExpectation;
  verify(): void;
};

const peers = installPeers('mock', {
  'jest-mock': '30.5.2',
  sinon: '22.1.0',
  'strong-mock': '9.2.2',
  tinyspy: '4.0.6',
});
const { ModuleMocker } = await peers.load<{
  ModuleMocker: new (
    global: object,
  ) => { fn(): JestSpy; spyOn(object: object, name: string): JestSpy; restoreAllMocks(): void };
}>('jest-mock');
const tinyspy = await peers.load<{
  spy(body: () => string): TinySpy;
  spyOn(object: object, name: string, body: () => string): TinySpy;
  spies: Set<unknown>;
}>('tinyspy');
const strong = await peers.load<{
  mock<Shape>(): Shape;
  when(call: () => string): { thenReturn(value: string): void };
  verify(mock: unknown): void;
}>('strong-mock');
const { default: sinon } = await peers.load<{
  default: {
    mock(object: object): { expects(name: string): SinonExpectation; verify(): void };
    expectation: { create(): SinonExpectation };
    restore(): void;
  };
}>('sinon');

const jest = new ModuleMocker(globalThis);
const sink = { check: ({ ok }: { ok: boolean }) => strictEqual(ok, true), note() {} };
const ship = (dispatcher: Dispatcher): void => strictEqual(dispatcher.ship('A-1', true), 'C-77');
const book = (fn: Book): void => strictEqual(fn('A-1', { speed: 'same-day' }), 'C-77');
const verify = (calls: unknown[][]): void => deepStrictEqual(calls, [['A-1', { speed: 'same-day' }]]);

type Contenders = Record<'tapstack' | 'jest-mock' | 'tinyspy' | 'Sinon', () => void> & {
  'strong-mock'?: () => void;
};

function onInstance(restores: boolean): Contenders {
  return {
    tapstack() {
      const dispatcher = restores ? patch(new Dispatcher(), { sink }) : mock(Dispatcher, { sink });
      dispatcher.$mock('bookCourier').expect('A-1', { speed: 'same-day' }).returns('C-77');
      ship(dispatcher);
      dispatcher.$assert();
      if (restores) dispatcher.$restore();
    },
    'jest-mock'() {
      const dispatcher = new Dispatcher();
      const spy = jest.spyOn(dispatcher, 'bookCourier').mockReturnValue('C-77');
      ship(dispatcher);
      verify(spy.mock.calls);
      if (restores) spy.mockRestore();
    },
    tinyspy() {
      const dispatcher = new Dispatcher();
      const spy = tinyspy.spyOn(dispatcher, 'bookCourier', () => 'C-77');
      ship(dispatcher);
      verify(spy.calls);
      if (restores) spy.restore();
    },
    Sinon() {
      const dispatcher = new Dispatcher();
      const control = sinon.mock(dispatcher);
      control.expects('bookCourier').withExactArgs('A-1', { speed: 'same-day' }).returns('C-77');
      ship(dispatcher);
      control.verify();
    },
  };
}

const mockedMethod: Contenders = {
  ...onInstance(false),
  // It has no partial mocks, so the real method is lent to a mock of the whole.
  'strong-mock'() {
    const dispatcher = strong.mock<Dispatcher>();
    strong.when(() => dispatcher.bookCourier('A-1', { speed: 'same-day' })).thenReturn('C-77');
    strictEqual(Dispatcher.prototype.ship.call(dispatcher, 'A-1', true), 'C-77');
    strong.verify(dispatcher);
  },
};

const mockedFunction: Contenders = {
  tapstack() {
    const fn = mockFn<Book>('book', { sink });
    fn.$mock().expect('A-1', { speed: 'same-day' }).returns('C-77');
    book(fn);
    fn.$assert();
  },
  'jest-mock'() {
    const fn = jest.fn().mockReturnValue('C-77');
    book(fn);
    verify(fn.mock.calls);
  },
  tinyspy() {
    const fn = tinyspy.spy(() => 'C-77');
    book(fn);
    verify(fn.calls);
  },
  Sinon() {
    const fn = sinon.expectation.create().withExactArgs('A-1', { speed: 'same-day' }).returns('C-77');
    book(fn);
    fn.verify();
  },
  'strong-mock'() {
    const fn = strong.mock<Book>();
    strong.when(() => fn('A-1', { speed: 'same-day' })).thenReturn('C-77');
    book(fn);
    strong.verify(fn);
  },
};

export const scenarios: Record<string, Contenders> = {
  'A mocked method: create, expect, call and verify': mockedMethod,
  'A mocked function: create, expect, call and verify': mockedFunction,
  'A patched instance: patch, expect, call, verify and restore': onInstance(true),
};

/** The peers keep every mock in a global list until they are told to let go. strong-mock has no way to. */
export function forgetMocks(): void {
  jest.restoreAllMocks();
  tinyspy.spies.clear();
  sinon.restore();
}
