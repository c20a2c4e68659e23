// What is said about a mutant that no test noticed, in the terminal and on GitHub alike.
import { counted } from '@tapstack/report/internal';
import type { MutantResult, Report } from './schema.js';

const MOST_LINES = 4;
const MOST_TESTS = 3;

/** A line of a diff, of which `text` from `from` to `to` is what differs. */
export interface DiffLine {
  sign: '-' | '+' | '…';
  number: number | undefined;
  text: string;
  from: number;
  to: number;
}

export interface Survivor {
  file: string;
  mutant: MutantResult;
  diff: DiffLine[];
  /** Says what ran it. */
  heading: string;
  tests: string[];
}

function sharedStart(one: string[], other: string[]): number {
  let length = 0;
  while (length < Math.min(one.length, other.length) && one[length] === other[length]) length++;
  return length;
}

function diffOf(lines: string[], { location: { start, end }, replacement }: MutantResult): DiffLine[] {
  const old = lines.slice(start.line - 1, end.line);
  const [head, tail] = [old[0]?.slice(0, start.column - 1) ?? '', old.at(-1)?.slice(end.column - 1) ?? ''];
  const mutated = (head + replacement + tail).split(/\r\n|[\n\r\u2028\u2029]/);
  const same = Math.min(sharedStart(old, mutated), old.length - 1, mutated.length - 1);
  const sameEnd = sharedStart(old.slice(same + 1).reverse(), mutated.slice(same + 1).reverse());
  const indent = (text: string): number => (text.trim() ? text.search(/\S/) : Number.POSITIVE_INFINITY);
  const margin = [...old.slice(same), ...mutated.slice(same)].reduce(
    (least, text) => Math.min(least, indent(text)),
    200,
  );

  function side(sign: '-' | '+', all: string[]): DiffLine[] {
    const differing = all.slice(same, all.length - sameEnd);
    const hidden = differing.length > MOST_LINES ? differing.length - MOST_LINES + 1 : 0;
    const shown = differing.slice(0, differing.length - hidden).map((text, index): DiffLine => {
      const at = same + index;
      return {
        sign,
        number: sign === '-' ? start.line + at : undefined,
        text: text.slice(margin),
        from: Math.max(0, (at === 0 ? head.length : 0) - margin),
        to: Math.max(0, text.length - (at === all.length - 1 ? tail.length : 0) - margin),
      };
    });
    const rest: DiffLine = { sign: '…', number: undefined, text: `${hidden} more lines`, from: 0, to: 0 };
    return hidden > 0 ? [...shown, rest] : shown;
  }
  return [...side('-', old), ...side('+', mutated)];
}

/** Each test's place and name, by its id. */
export function testLabels({ testFiles }: Report): Map<string, string> {
  return new Map(
    Object.entries(testFiles).flatMap(([file, { tests }]) =>
      tests.map(({ id, name, location }) => [id, `${file}:${location.start.line}  ${name}`] as const),
    ),
  );
}

export function* survivorsOf(report: Report): Generator<Survivor> {
  const labels = testLabels(report);
  for (const [file, { source, mutants }] of Object.entries(report.files)) {
    const lines = source.split(/\r\n|[\n\r\u2028\u2029]/);
    for (const mutant of mutants.filter(({ status }) => status === 'Survived')) {
      const { coveredBy, testsCompleted } = mutant;
      const heading = mutant.static
        ? `It ran outside any one test, and ${counted(testsCompleted, 'test')} passed after it`
        : `${counted(coveredBy.length, 'test')} ran it and passed`;
      const tests = coveredBy.slice(0, MOST_TESTS).map((id) => labels.get(id) ?? id);
      if (coveredBy.length > MOST_TESTS) tests.push(`and ${coveredBy.length - MOST_TESTS} more`);
      yield { file, mutant, diff: diffOf(lines, mutant), heading, tests };
    }
  }
}
