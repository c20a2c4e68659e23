// Recognises assertions that don't go through the runner's `expect`, so that a test that relies on them isn't
// reported as making none. A false alarm costs more than a miss, so each doubt counts as an assertion.
import { isBuiltin } from 'node:module';

/** The module-scope variable that a marked library calls. */
const NOTIFY = '__tapstack_asserted__';

interface Library {
  file: RegExp;
  /** The head of each function that every assertion passes through, up to its opening brace. */
  heads: RegExp;
  /** The statement to put after the brace. */
  statement?: string;
}

const LIBRARIES: Library[] = [
  {
    file: /\/@testing-library\/dom\/dist\/(?:query-helpers|@testing-library\/dom\.\w+)\.js$/,
    heads:
      /\(query, queryAllByName, variant\) => (?:\(container, \.\.\.args\) =>|function ?\(container\)) \{/g,
    // `getBy` and `findBy` throw when nothing matches, and `queryBy` doesn't.
    statement: `if(!/^query/.test(variant))${NOTIFY}();`,
  },
  { file: /\/supertest\/lib\/test\.js$/, heads: /_assertFunction(?: = function ?)?\(\w+, res\) \{/g },
  {
    file: /\/chai\/(?:lib\/chai\/assertion|chai|index)\.js$/,
    heads: /\bassert(?: = function ?)?\(_?expr, msg,[^)]*\) \{/g,
  },
  { file: /\/should\/(?:cjs|es6)\/should\.js$/, heads: /\bassert: function ?\(expr\) \{/g },
  {
    file: /\/sinon\/(?:lib\/sinon\/assert|pkg\/sinon-esm)\.js$/,
    heads: /\bpass(?:: function pass)?\(\) \{/g,
  },
];

function libraryOf(file: string): Library | undefined {
  if (!/supertest|chai|should|sinon|testing-library/.test(file)) return undefined;
  const path = file.replaceAll('\\', '/');
  return LIBRARIES.find((library) => library.file.test(path));
}

export interface AssertionsPlugin {
  name: string;
  cacheKey: string;
  appliesTo(module: { file: string }): boolean;
  transform(code: string, module: { file: string }): { code: string } | undefined;
  variables: Record<string, () => unknown>;
}

/**
 * A loader plugin that calls `onAssertion` for each assertion of Testing Library, supertest, chai, should and
 * Sinon, however deep in a helper it is made. It adds a statement to the library, and moves no line.
 */
export function foreignAssertionsPlugin(onAssertion: () => void): AssertionsPlugin {
  return {
    name: 'foreign-assertions',
    cacheKey: LIBRARIES.map(({ file, heads, statement }) => `${file}${heads}${statement}`).join(),
    appliesTo: ({ file }) => libraryOf(file) !== undefined,
    transform(code, { file }) {
      const library = libraryOf(file);
      return library && { code: code.replace(library.heads, `$&${library.statement ?? `${NOTIFY}();`}`) };
    },
    variables: { [NOTIFY]: () => onAssertion },
  };
}

/** Whether a specifier names `node:assert` or `node:assert/strict`. */
export function isNodeAssert(specifier: string): boolean {
  return /^(?:node:)?assert(?:\/strict)?$/.test(specifier) && isBuiltin(specifier);
}

/** A stand-in for `node:assert` that calls `onAssertion` before each of its functions. */
export function watchNodeAssert<Assert extends object>(assert: Assert, onAssertion: () => void): Assert {
  const standIns = new WeakMap<object, object>();
  function watch<Target extends object>(target: Target): Target {
    const standIn =
      standIns.get(target) ??
      new Proxy(target, {
        apply(check, self, values) {
          onAssertion();
          return Reflect.apply(check as () => unknown, self, values);
        },
        get(owner, key) {
          const value: unknown = Reflect.get(owner, key);
          // Classes such as `AssertionError` keep their identity, and so does a spy.
          const isCheck =
            typeof value === 'function' &&
            typeof key === 'string' &&
            /^[a-z]/.test(key) &&
            Object.hasOwn(owner, key) &&
            !('mock' in value);
          return isCheck ? watch(value) : value;
        },
      });
    standIns.set(target, standIn);
    return standIn as Target;
  }
  return watch(assert);
}

const SIGNS = [
  // Types, which the compiler checks.
  /@ts-expect-error|\bsatisfies\b|\$ExpectType|\b(?:Expect|Assert|IsExact|Equals?)\w*</,
  // `expectTypeOf`, `assertType`, `assert.ok`, `verifyAll`. A bare `expect` is no sign: it counts when it runs.
  /\b(?:expect[A-Z_]|assert|verify)[\w$]*\s*[(<.]|[a-z](?:Assert|Verify)\w*\s*[(<]/,
  /\.expect\s*\(|\.should\b|\bshould\s*[.(]|\bwaitFor\w*\s*\(|\b(?:get|find)(?:All)?By[A-Z]/,
  // A failure by hand. `nock`'s and Angular's checks end in `done()`.
  /\bthrow\b|\bfail\s*\(|\breject\s*\(|\bdone\s*\(\s*[^\s)]|\.done\s*\(|[,(]\s*done\s*\)\s*(?!=>|\{)\S/,
];

/** Whether a test's source holds an assertion that leaves no trace when it passes, such as one about types. */
export function assertsInSource(text: string): boolean {
  return SIGNS.some((sign) => sign.test(text));
}

/** The lines of the statement that starts on `line`, counted from 1: it ends where the indentation comes back. */
export function statementAt(lines: string[], line: number): string {
  const depthOf = (text: string): number => text.search(/\S/);
  const depth = depthOf(lines[line - 1] ?? '');
  let end = line;
  for (; end < lines.length; end++) {
    const text = lines[end] as string;
    const own = depthOf(text);
    // A line such as `])('name', () => {` goes on with the statement.
    if (own >= 0 && own <= depth && !/^[\])}`|.]/.test(text.slice(own))) break;
  }
  return lines.slice(line - 1, end).join('\n');
}
