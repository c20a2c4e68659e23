import { duration } from '@tapstack/inlined/duration';
import { fullName } from '@tapstack/inlined/full-name';
import type { PageFile } from '../src/html/page-data.js';
import { countAs, outsideTests } from '../src/results.js';
import { counted } from '../src/text/counted.js';
import { button, type Child, make } from './dom.js';

interface Bar {
  label: string;
  ms: number;
  /** The part of `ms` that was spent in tests. */
  inTests: number;
  /** The search that finds it. */
  search: string;
}

const barsShown = 6;

function segment(className: string, share: number): HTMLElement {
  const element = make('span', className);
  element.style.width = `${(share * 100).toFixed(2)}%`;
  return element;
}

function total(items: { ms: number }[]): number {
  return items.reduce((sum, { ms }) => sum + ms, 0);
}

function barsView(title: string, all: Bar[], noun: string, find: (search: string) => void): Child[] {
  const sorted = all.toSorted((a, b) => b.ms - a.ms);
  const rest = sorted.slice(barsShown);
  const longest = sorted[0]?.ms || 1;
  const rows = sorted.slice(0, barsShown).map(({ label, ms, inTests, search }) => {
    const track = make(
      'span',
      'track',
      segment('inner', inTests / longest),
      segment('outer', (ms - inTests) / longest),
    );
    const row = button('bar', [make('span', 'label', label), make('span', 'time', duration(ms)), track], () =>
      find(search),
    );
    row.title = label;
    return row;
  });
  const others = make(
    'p',
    'others',
    make('span', '', counted(rest.length, `other ${noun}`)),
    duration(total(rest)),
  );
  return all.length > 0 ? [make('h3', '', title), ...rows, rest.length > 0 && others] : [];
}

export function chartView(files: PageFile[], find: (search: string) => void): HTMLElement {
  const real = files.filter(({ file, cached }) => file && !cached);
  const fileBars = real.map(({ file, ms, tests }) => ({
    label: file,
    ms,
    inTests: Math.min(ms, total(tests)),
    search: file,
  }));
  const testBars = real.flatMap(({ file, tests }) =>
    tests
      .filter(({ status, name }) => countAs(status) !== 'skipped' && name !== outsideTests)
      .map((test) => ({
        label: fullName(test),
        ms: test.ms,
        inTests: test.ms,
        search: `${file} ${test.name}`,
      })),
  );
  const inTests = fileBars.reduce((sum, bar) => sum + bar.inTests, 0);
  const key = (className: string, label: string, ms: number): HTMLElement =>
    make('p', 'key', make('span', className), make('span', 'label', label), make('b', '', duration(ms)));
  return make(
    'div',
    'card chart',
    key('inner', 'In tests', inTests),
    key('outer', 'Loading and file hooks', total(fileBars) - inTests),
    barsView('Slowest files', fileBars, 'file', find),
    barsView('Slowest tests', testBars, 'test', find),
  );
}
