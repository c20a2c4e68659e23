import type { PageFile, PageRun } from '../src/html/page-data.js';
import { counted } from '../src/text/counted.js';
import { chartView } from './chart.js';
import { block, button, type Child, make } from './dom.js';
import { findingsView, matchingFindings } from './findings.js';
import { completeHeader } from './header.js';
import { listenToKeys } from './keyboard.js';
import { type Query, searcher, wordsOf } from './search.js';
import { countIn, failuresView, treeView, wasFlaky } from './tree.js';
import './styles/page.css';
import './styles/tree.css';
import './styles/failure.css';
import './styles/chart.css';

function embedded<Data>(kind: string): Data[] {
  return [...document.querySelectorAll(`script[data-kind=${kind}]`)].map((data) =>
    JSON.parse(data.textContent),
  );
}

function section(id: string, title: string, ...content: Child[]): HTMLElement {
  const element = make('section', '', make('h2', '', title), content);
  element.id = id;
  return element;
}

function showReport(run: PageRun, files: PageFile[]): void {
  const hasFailure = (file: PageFile): number => Number(countIn(file.tests, 'failed') > 0);
  const find = searcher(files.toSorted((a, b) => hasFailure(b) - hasFailure(a)));
  const results = make('div', 'results');
  const tally = make('p', 'tally');
  tally.setAttribute('role', 'status');
  const search = Object.assign(make('input'), {
    type: 'search',
    placeholder: 'Search tests, sentences, output',
  });
  search.setAttribute('aria-label', 'Search');
  search.addEventListener('input', () => show());

  let status: Query['status'] = 'all';
  const counts = { ...run, all: run.passed + run.failed + run.skipped };
  const filters = (['all', 'failed', 'passed', 'skipped'] as const).map((name) => {
    const label = name.charAt(0).toUpperCase() + name.slice(1);
    return {
      name,
      element: button(name, [`${label} `, make('b', '', String(counts[name]))], () =>
        ask(search.value, name),
      ),
    };
  });

  function ask(text: string, wanted: Query['status'] = 'all'): void {
    search.value = text;
    status = wanted;
    show();
  }

  function show(): void {
    const query = { words: wordsOf(search.value), status };
    const found = find(query);
    const tests = found.flatMap(({ file, tests }) => tests.map((test) => ({ file, test })));
    const failures = tests.filter(({ test }) => test.status === 'failed');
    const flaky = tests.filter(({ test }) => wasFlaky(test));
    const findings = status === 'all' ? matchingFindings(run.findings, query.words) : [];
    for (const { name, element } of filters) element.setAttribute('aria-pressed', String(name === status));
    tally.textContent = query.words.length > 0 ? `${counted(tests.length, 'test')} found` : '';
    const tree = found.length > 0 ? treeView(found, query) : make('p', 'empty', 'No test to show.');
    results.replaceChildren(
      failures.length > 0 ? section('failures', 'Failures', failuresView(failures, query.words)) : '',
      flaky.length > 0 ? section('flaky', 'Flaky tests', failuresView(flaky, query.words)) : '',
      findings.length > 0
        ? section('findings', 'What the suite hides', findingsView(findings, query.words))
        : '',
      section('tests', 'Tests', make('div', 'card tree', tree)),
    );
    if (results.getBoundingClientRect().top < 0) results.scrollIntoView();
  }

  const notes = run.notes.map((note) => block('card plain', note));
  const unfinished = block('card plain', run.unfinished.join('\n'));
  const keys = make(
    'p',
    'keys',
    make('kbd', '', '/'),
    ' search ',
    make('kbd', '', '↑ ↓'),
    ' move ',
    make('kbd', '', '← →'),
    ' fold',
  );
  const toolbar = make(
    'div',
    'toolbar',
    make('div', 'search', search, tally),
    make(
      'div',
      'filters',
      filters.map(({ element }) => element),
    ),
  );
  const column = make(
    'div',
    'column',
    results,
    run.unfinished.length > 0 && section('unfinished', 'Files that did not finish', unfinished),
    notes.length > 0 && section('notes', 'Notes', ...notes),
  );
  show();
  completeHeader(run);
  listenToKeys(search, () => {
    ask('');
    search.focus();
  });
  document
    .querySelector('main')
    ?.replaceChildren(toolbar, column, section('time', 'Where the time went', chartView(files, ask), keys));
}

for (const run of embedded<PageRun>('run')) showReport(run, embedded<PageFile>('file'));
