// Tells from a test file's text which runner it was written for, without loading it.
import { decodeLossy } from '@tapstack/inlined/text';

const { readFileSync, statSync } = process.getBuiltinModule('node:fs');
const { dirname, resolve } = process.getBuiltinModule('node:path');

/** The dialect of tests written for tapstack. */
export const NATIVE = 'tapstack';
/** The file uses `describe`, `it` or `test` as globals, and gives no sign of whose they are. */
export const GLOBALS = 'globals';

/** How to recognize the files of a runner. */
export interface DialectSigns {
  name: string;
  /** The modules that its tests import. */
  modules: readonly string[];
  /** The global that holds its mocking functions, such as `vi`. */
  helper?: string | undefined;
}

const NATIVE_SIGNS: DialectSigns = { name: NATIVE, modules: ['tapstack', '@tapstack/runner'] };
const EXTENSIONS = [
  '',
  '.ts',
  '.tsx',
  '.mts',
  '.cts',
  '.js',
  '.jsx',
  '.mjs',
  '.cjs',
  '/index.ts',
  '/index.js',
];
const DEEPEST_HELPER = 4;

/** A block comment, or a statement that binds names from a module. Each starts a line or follows a semicolon. */
const STATEMENT = new RegExp(
  String.raw`^[ \t]*\/\*[^]*?\*\/|(?:^|;)[ \t]*(?:(?:import|export)\b(?!\s+type\b)([^;'"=(]{0,2000}?)\bfrom\s*` +
    String.raw`|(?:const|let|var|import)\b([^;'"=(]{0,2000})=\s*(?:require|await import)\(\s*)['"]([^'"\n]+)['"]`,
  'gm',
);
const DECLARES_TESTS = /\*|^[^{]*$|\b(?:test|it|describe|suite|createTest)\b/;
const TEST_CALL = /(?:^|[;{])[ \t]*[fx]?(describe|it|test|suite)(?:\(|\.\w+[.(`])/gm;

interface Import {
  names: string;
  specifier: string;
}

function* importsIn(text: string): Generator<Import> {
  for (const [, imported, required, specifier] of text.matchAll(STATEMENT)) {
    if (specifier) yield { names: imported ?? required ?? '', specifier };
  }
}

function textOf(path: string): string {
  try {
    return decodeLossy(readFileSync(path));
  } catch {
    return '';
  }
}

function usesGlobals(text: string, imports: Import[]): boolean {
  const called = new Set(Array.from(text.matchAll(TEST_CALL), ([, name]) => name));
  return [...called].some(
    (name) =>
      !imports.some(({ names }) => new RegExp(`\\b${name}\\b`).test(names)) &&
      !new RegExp(`^(?:export )?(?:const|let|var|function)\\s+(?:\\{[^=]{0,200})?\\b${name}\\b`, 'm').test(
        text,
      ),
  );
}

function helperFile(specifier: string, from: string): string | undefined {
  if (!specifier.startsWith('.')) return undefined;
  const path = resolve(dirname(from), specifier);
  const candidates = [path, path.replace(/\.[cm]?jsx?$/, '')].flatMap((stem) =>
    EXTENSIONS.map((end) => stem + end),
  );
  return candidates.find((candidate) => {
    try {
      return statSync(candidate, { throwIfNoEntry: false })?.isFile();
    } catch {
      return false;
    }
  });
}

/** Reads each file once. */
export class DialectReader {
  readonly #dialects: readonly DialectSigns[];
  readonly #tests = new Map<string, string | undefined>();
  readonly #helpers = new Map<string, string | undefined>();

  constructor(others: readonly DialectSigns[]) {
    this.#dialects = [NATIVE_SIGNS, ...others];
  }

  /** A dialect's name or `GLOBALS`. Undefined if the file takes its tests from a package that we don't know. */
  of(path: string): string | undefined {
    if (!this.#tests.has(path)) this.#tests.set(path, this.#ofTest(path));
    return this.#tests.get(path);
  }

  /** Call it when files have changed. Gives whether a test file that was asked about has another dialect now. */
  forget(paths: Iterable<string>): boolean {
    const changed = [...paths];
    const hasHelper = changed.some((path) => this.#helpers.has(path));
    if (hasHelper) this.#helpers.clear();
    const tests = hasHelper ? [...this.#tests.keys()] : changed.filter((path) => this.#tests.has(path));
    const moved = tests.filter((path) => {
      const before = this.#tests.get(path);
      this.#tests.delete(path);
      return this.of(path) !== before;
    });
    return moved.length > 0;
  }

  #ownerOf({ specifier }: Import): string | undefined {
    return this.#dialects.find(({ modules }) => modules.includes(specifier))?.name;
  }

  /** Where the file gets `test` or `describe`, since it may borrow a matcher or a spy from another runner. */
  #declarer(text: string): string | undefined {
    for (const found of importsIn(text)) {
      const owner = this.#ownerOf(found);
      if (owner && DECLARES_TESTS.test(found.names)) return owner;
    }
    return undefined;
  }

  #ofTest(path: string): string | undefined {
    const text = textOf(path);
    const declarer = this.#declarer(text);
    if (declarer) return declarer;
    const imports = [...importsIn(text)];
    const owners = imports.flatMap((found) => this.#ownerOf(found) ?? []);
    if (!usesGlobals(text, imports)) return this.#throughHelpers(imports, path, 1) ?? owners[0];
    // Without an import a helper is no proof: some Vitest suites define a global `jest`.
    return owners.find((owner) => owner !== NATIVE) ?? GLOBALS;
  }

  /** The dialect whose helper, such as `vi`, a file uses. It decides between two runners that both claim it. */
  byHelper(path: string): string | undefined {
    const text = textOf(path);
    return this.#dialects.find(({ helper }) => helper && new RegExp(`\\b${helper}\\.\\w+\\(`).test(text))
      ?.name;
  }

  #throughHelpers(imports: Import[], from: string, depth: number): string | undefined {
    for (const { specifier } of imports) {
      const path = helperFile(specifier, from);
      if (!path) continue;
      if (!this.#helpers.has(path)) {
        // Set first, so that a cycle ends.
        this.#helpers.set(path, undefined);
        const text = textOf(path);
        const deeper = (): string | undefined =>
          depth < DEEPEST_HELPER ? this.#throughHelpers([...importsIn(text)], path, depth + 1) : undefined;
        this.#helpers.set(path, this.#declarer(text) ?? deeper());
      }
      const dialect = this.#helpers.get(path);
      if (dialect) return dialect;
    }
    return undefined;
  }
}
