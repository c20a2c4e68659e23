import { duration } from '@tapstack/inlined/duration';
import { fullName } from '@tapstack/inlined/full-name';
import type { PageFile, PageTest } from '../src/html/page-data.js';
import { countAs, outsideTests, wholeRun } from '../src/results.js';
import { counted } from '../src/text/counted.js';
import { type Child, fold, make, paged, statusMark } from './dom.js';
import { entriesView, whatFailed } from './entries.js';
import { type Found, highlighted, type Query } from './search.js';

/** How many tests a search, or a small report, unfolds by itself. */
const rowsOpened = 200;
const testsOpened = 10;

function nameView({ groups, name, tags }: PageTest, words: string[]): Child[] {
  return [
    ...groups.map((group) => make('span', 'group', highlighted(group, words), ' › ')),
    ...highlighted(name, words),
    ...tags.map((tag) => make('span', 'tag', highlighted(tag, words))),
  ];
}

function pathView(file: string, words: string[]): Child[] {
  const at = file.lastIndexOf('/') + 1;
  return [
    make('span', 'group', highlighted(file.slice(0, at), words)),
    ...highlighted(file.slice(at), words),
  ];
}

function aside({ name, status, reason, ms }: PageTest): string {
  if (name === outsideTests || name === wholeRun) return '';
  if (countAs(status) !== 'skipped') return duration(ms);
  return (status === 'todo' ? 'to do' : 'skipped') + (reason ? `: ${reason}` : '');
}

function testView(test: PageTest, words: string[], open: boolean): HTMLElement {
  const head = [
    statusMark(test.status),
    make('span', 'name', nameView(test, words)),
    make('span', 'aside', aside(test)),
  ];
  const content = (): Child[] =>
    test.entries.length > 0 || test.output || test.attempts
      ? entriesView(test, words)
      : [make('p', 'empty', 'It made no check.')];
  return fold('test', head, content, open);
}

export function wasFlaky({ status, attempts = [] }: PageTest): boolean {
  return status === 'passed' && attempts.length > 0;
}

export function countIn(tests: PageTest[], status: Query['status']): number {
  return tests.filter((test) => countAs(test.status) === status).length;
}

function fileView({ file, tests }: Found, words: string[], open: boolean, few: boolean): HTMLElement {
  const [failed, skipped] = [countIn(file.tests, 'failed'), countIn(file.tests, 'skipped')];
  const flaky = file.tests.filter(wasFlaky).length;
  const all = counted(file.tests.length, 'test');
  const head = [
    statusMark(failed > 0 ? 'failed' : skipped < file.tests.length ? 'passed' : 'skipped'),
    make('span', 'name', pathView(file.file || 'The run', words)),
    make(
      'span',
      'aside',
      failed > 0 && make('span', 'failed', `${failed} failed`),
      flaky > 0 && make('span', 'skipped', `${flaky} flaky`),
      skipped > 0 && make('span', 'skipped', `${skipped} skipped`),
      make('span', '', tests.length < file.tests.length ? `${tests.length} of ${all}` : all),
      make('span', 'time', file.cached ? 'cached' : file.file && duration(file.ms)),
    ),
  ];
  // Where the row itself doesn't show why a search found the test, its sentences do.
  const foundInside = (test: PageTest): boolean =>
    words.some((word) => !`${file.file} ${fullName(test)} ${test.tags}`.toLowerCase().includes(word));
  const content = (): Child[] => [
    paged(tests, rowsOpened, (test) => testView(test, words, few && foundInside(test))),
    (file.entries.length > 0 || file.output) && make('div', 'own', entriesView(file, words)),
  ];
  return fold('file', head, content, open);
}

export function treeView(found: Found[], { words, status }: Query): HTMLElement {
  const total = found.reduce((sum, { tests }) => sum + tests.length, 0);
  const narrowed = words.length > 0 || status !== 'all';
  let room = narrowed || total <= 30 ? rowsOpened : 0;
  return paged(found, rowsOpened, (each) => {
    const open = room > 0;
    room -= each.tests.length;
    return fileView(each, words, open, total <= testsOpened);
  });
}

export function failuresView(failures: { file: PageFile; test: PageTest }[], words: string[]): HTMLElement {
  return paged(failures, 20, ({ file, test }) => {
    const where = make('span', 'where', highlighted(file.file, words));
    const head = [make('span', 'name', where, nameView(test, words)), make('span', 'aside', aside(test))];
    return fold(
      `failure card${wasFlaky(test) ? ' flaky' : ''}`,
      head,
      () => entriesView(whatFailed(test), words, 10),
      true,
    );
  });
}
