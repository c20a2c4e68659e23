import type { Counts } from '@tapstack/inlined/failures';
import { fullName } from '@tapstack/inlined/full-name';
import type { PageEntry, PageFile, PageTest } from '../src/html/page-data.js';
import { countAs } from '../src/results.js';
import { type Child, make } from './dom.js';

export interface Query {
  /** Each must be found. */
  words: string[];
  status: keyof Counts | 'all';
}

/** A file with those of its tests that a query leaves. */
export interface Found {
  file: PageFile;
  tests: PageTest[];
}

export function wordsOf(text: string): string[] {
  return text.toLowerCase().split(/\s+/).filter(Boolean);
}

function textOf(entry: PageEntry): string {
  if (entry.kind !== 'fail') return entry.text;
  const { message, code, path, diff, wanted, found, hint, stack, place } = entry;
  return [message, code, path, diff, wanted, found, hint, stack, place].join('\n');
}

export function searcher(files: PageFile[]): (query: Query) => Found[] {
  const texts = new Map<PageTest, string>();
  const holds = (file: PageFile, test: PageTest, word: string): boolean => {
    let text = texts.get(test);
    if (text === undefined) {
      const parts = [file.file, fullName(test), ...test.tags, test.reason, test.output];
      text = parts
        .concat([test, ...(test.attempts ?? [])].flatMap(({ entries }) => entries.map(textOf)))
        .join('\n')
        .toLowerCase();
      texts.set(test, text);
    }
    return text.includes(word);
  };
  return ({ words, status }) =>
    files.flatMap((file) => {
      if (words.length === 0 && status === 'all') return { file, tests: file.tests };
      const tests = file.tests.filter(
        (test) =>
          (status === 'all' || countAs(test.status) === status) &&
          words.every((word) => holds(file, test, word)),
      );
      return tests.length > 0 ? { file, tests } : [];
    });
}

export function highlighted(text: string, words: string[]): Child[] {
  if (words.length === 0) return [text];
  const pattern = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|');
  return text
    .split(new RegExp(`(${pattern})`, 'i'))
    .map((part, at) => (at % 2 ? make('mark', '', part) : part));
}
