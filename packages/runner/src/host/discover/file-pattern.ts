import { isInside } from '@tapstack/inlined/is-inside';
import { nearest } from '@tapstack/inlined/nearest';
import { RunnerError } from '../../problems/errors.js';
import { type Folders, kindOf } from './folders.js';
import { fixedPart, globMatcher, hasWildcard, withSlashes } from './globs.js';
import { isTestName, walk } from './walk.js';

const { isAbsolute, relative, resolve } = process.getBuiltinModule('node:path');

const NAMING =
  'A test file is named like cart.test.ts or cart.spec.js, and lies outside node_modules and build output.';

function asRegExp(text: string): RegExp | undefined {
  try {
    return new RegExp(text, 'i');
  } catch {
    return undefined;
  }
}

/** One of the paths on the command line or in `files`: a file, `file:line`, a folder, a glob or a part of a path. */
export class FilePattern {
  readonly kind: 'file' | 'folder' | 'glob' | 'text';
  readonly path: string;
  readonly line: number | undefined;
  readonly #text: string;

  /** @param base The folder that the pattern is relative to. */
  constructor(
    private readonly typed: string,
    private readonly base: string,
    private readonly root: string,
  ) {
    const [, before, line] = /^(.+?):(\d+)(?::\d+)?$/.exec(typed) ?? [];
    const hasLine = before !== undefined && !kindOf(resolve(base, typed));
    this.#text = hasLine ? before : typed;
    this.line = hasLine ? Number(line) : undefined;
    this.path = resolve(base, this.#text);
    this.kind = kindOf(this.path) ?? (hasWildcard(this.#text) ? 'glob' : 'text');
  }

  /** The files that it stands for by tapstack's own conventions. */
  search(folders: Folders): string[] {
    if (this.kind === 'file') return [this.path];
    const filesIn = (folder: string): string[] => walk(folder, this.root, folders).files;
    if (this.kind === 'folder') return filesIn(this.path).filter(isTestName);
    if (this.kind === 'glob') {
      const matching = this.#byGlob(filesIn(resolve(this.base, fixedPart(this.#glob()))));
      // `src/**` means the tests there, but `checks/*.ts` may name tests that follow no convention.
      const tests =
        matching.some(isTestName) || this.#text.endsWith('*') ? matching.filter(isTestName) : matching;
      if (matching.length > 0) return tests;
    }
    return this.#byText(filesIn(this.base).filter(isTestName));
  }

  /** Those among known test files that it stands for. */
  filter(tests: string[]): string[] {
    if (this.kind === 'file') return tests.filter((path) => path === this.path);
    if (this.kind === 'folder') return tests.filter((path) => isInside(this.path, path));
    const matching = this.kind === 'glob' ? this.#byGlob(tests) : [];
    return matching.length > 0 ? matching : this.#byText(tests);
  }

  /** Says that it found nothing, and suggests the nearest of all the test files. */
  notFound(tests: () => string[]): RunnerError {
    if (this.kind !== 'text') {
      const where = this.kind === 'glob' ? `matches "${this.typed}"` : `was found in ${this.path}`;
      return new RunnerError('NO_TESTS', `No test file ${where}. ${NAMING}`);
    }
    const near = nearest(
      withSlashes(this.#text),
      tests().map((path) => this.#nameOf(path)),
    );
    const advice = near ? `Did you mean "${near}"?` : 'To choose tests by name, use --grep.';
    return new RunnerError(
      'NO_TESTS',
      `There is no file or folder "${this.#text}", and no test file has that in its path. ${advice}`,
    );
  }

  #nameOf(path: string): string {
    return withSlashes(relative(this.base, path));
  }

  #glob(): string {
    return this.#nameOf(this.path);
  }

  #byGlob(paths: string[]): string[] {
    const matches = globMatcher([this.#glob()]);
    return paths.filter((path) => matches(this.#nameOf(path)));
  }

  /** As a part of the path, as in Vitest, or else as a regular expression, as in Jest. Neither minds the case. */
  #byText(paths: string[]): string[] {
    const matching = (test: (name: string) => boolean): string[] =>
      paths.filter((path) => {
        const name = this.#nameOf(path);
        return [name, `./${name}`].some(test) || (isAbsolute(this.#text) && path.startsWith(this.path));
      });
    const part = withSlashes(this.#text).toLowerCase();
    const containing = matching((name) => name.toLowerCase().includes(part));
    // A dot alone is far more likely a file's extension, and `folder/*` a glob.
    const expression = /[\\^$|+[(]|\.[*?]/.test(this.#text) ? asRegExp(this.#text) : undefined;
    return containing.length > 0 || !expression ? containing : matching((name) => expression.test(name));
  }
}
