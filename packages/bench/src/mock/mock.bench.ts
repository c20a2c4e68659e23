// Create, expect, call and verify, as each library has its users write it. The peers that have no
// expectations are verified by comparing their recorded calls.
import { deepStrictEqual, strictEqual } from 'node:assert';
import { mock, mockFn, patch } from '@tapstack/mock';
import { race, showFigures, showGoal } from '../measure.js';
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
  resetAll(): void;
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

/** Three of the peers keep every mock in a global list, and would slow down everyone's garbage collection. */
function forgetMocks(): void {
  jest.restoreAllMocks();
  tinyspy.spies.clear();
  strong.resetAll();
  sinon.restore();
}

async function compare(
  title: string,
  contenders: Contenders,
): Promise<Partial<Record<keyof Contenders, number>>> {
  // The collection before each turn throws optimised code away, so a turn has to be long enough to win it back.
  const repeats = (name: string): number => (name === 'Sinon' ? 500 : 20_000);
  const batches = Object.entries(contenders).map(([name, once]) => {
    const batch = (): void => {
      for (let index = repeats(name); index > 0; index--) once();
    };
    return [name, batch] as const;
  });
  // Clearing up is a turn of its own, so that it is charged to no one.
  const { cleanUp: _, ...times } = await race<string>(
    {
      ...Object.fromEntries(batches),
      cleanUp: forgetMocks,
    },
    5,
  );
  const each = Object.fromEntries(
    Object.entries(times).map(([name, ms]) => [name, (ms * 1000) / repeats(name)]),
  );
  showFigures(title, each, 'µs');
  return each;
}

for (const [title, contenders] of [
  ['A mocked method: create, expect, call and verify', mockedMethod],
  ['A mocked function: create, expect, call and verify', mockedFunction],
  ['A patched instance: patch, expect, call, verify and restore', onInstance(true)],
] as const) {
  const { tapstack = Number.NaN, ...others } = await compare(title, contenders);
  const faster = Math.min(others['jest-mock'] ?? Number.NaN, others.tinyspy ?? Number.NaN);
  showGoal('against the faster of jest-mock and tinyspy', tapstack / faster, { atMost: 0.8 });
  if (others['strong-mock'])
    showGoal('against strong-mock', tapstack / others['strong-mock'], { atMost: 1.5 });
}

function heapMegabytes(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed / 1e6;
}

const busy = mockFn<Book>('book', { sink });
busy.$mock().expect('A-1', { speed: 'same-day' }).returns('C-77').always();
for (let index = 0; index < 10_000; index++) book(busy);
const before = heapMegabytes();
const start = performance.now();
for (let index = 0; index < 1_000_000; index++) book(busy);
showFigures('A million judged calls under always()', { tapstack: performance.now() - start }, 'ms');
showGoal('megabytes that the heap grew by', heapMegabytes() - before, { atMost: 1 });
busy.$assert();
