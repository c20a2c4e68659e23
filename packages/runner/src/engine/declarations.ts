import type { Plugin } from '@tapstack/contracts';
import { badDeclaration } from '../api/arguments.js';
import type { Declaration, Entrance, HookName, Host, Step } from '../api/host.js';
import type { ListedTest } from '../protocol/messages.js';

const UNIT_LIMIT = 5_000;
const INTEGRATION_LIMIT = 90_000;

export interface Hook {
  step: Step;
  timeout: number | undefined;
}

/** What a group hands down to everything in it. */
interface Inherited {
  integration: boolean;
  timeout: number | undefined;
  tags: string[];
  checksOptional: boolean;
  skip: boolean | string;
  todo: boolean;
  only: boolean;
}

export interface Group extends Inherited, Record<HookName, Hook[]> {
  /** Its own name and those around it, outermost first. */
  names: string[];
  /** The groups around it, outermost first. */
  outer: Group[];
  line: number;
  /** Its beforeAll and afterAll have had their turn. */
  entered?: true;
}

export interface DeclaredTest extends Inherited {
  info: ListedTest;
  /** The groups around it, the file's first. */
  groups: Group[];
  body: Step | undefined;
  plugins: readonly Plugin<object>[];
  limit: number;
}

function inherit(outer: Inherited, { marks, options }: Declaration): Inherited {
  return {
    integration: marks.integration ?? outer.integration,
    timeout: options.timeout ?? outer.timeout,
    tags: options.tags ? [...new Set([...outer.tags, ...options.tags])] : outer.tags,
    checksOptional: options.checks ? options.checks === 'optional' : outer.checksOptional,
    skip: options.skip || marks.skip || outer.skip,
    todo: marks.todo ?? outer.todo,
    only: marks.only ?? outer.only,
  };
}

function newGroup(inherited: Inherited, names: string[], outer: Group[], line: number): Group {
  return { ...inherited, names, outer, line, beforeAll: [], afterAll: [], beforeEach: [], afterEach: [] };
}

const plain: Inherited = {
  integration: false,
  timeout: undefined,
  tags: [],
  checksOptional: false,
  skip: false,
  todo: false,
  only: false,
};

/** Gathers the tests, groups and hooks of one file while it loads. */
export class Declarations implements Host {
  readonly tests: DeclaredTest[] = [];
  closed = false;
  #group = newGroup(plain, [], [], 0);
  readonly #repeats = new Map<string, number>();
  readonly lineOf: (entrance: Entrance) => number;
  readonly #onDeclare: (() => void) | undefined;

  constructor(lineOf: (entrance: Entrance) => number, onDeclare?: () => void) {
    this.#onDeclare = onDeclare;
    this.lineOf = lineOf;
  }

  test(declaration: Declaration): void {
    const { name, body, plugins, line } = declaration;
    if (this.closed) throw tooLate(`test("${name}")`);
    this.#onDeclare?.();
    const group = this.#group;
    const test = inherit(group, declaration) as DeclaredTest;
    test.info = {
      id: this.#uniqueId(group.names.length > 0 ? `${group.names.join(' > ')} > ${name}` : name),
      name,
      groups: group.names,
      kind: test.integration ? 'integration' : 'unit',
      tags: test.tags,
      line,
    };
    test.groups = [...group.outer, group];
    test.body = body;
    test.plugins = plugins;
    test.limit = test.timeout ?? (test.integration ? INTEGRATION_LIMIT : UNIT_LIMIT);
    this.tests.push(test);
  }

  describe(declaration: Declaration): void {
    const { name, body, line } = declaration;
    if (this.closed) throw tooLate(`describe("${name}")`);
    // One that is still to be written is reported as a test.
    if (!body) {
      this.test(declaration);
      return;
    }
    const outer = this.#group;
    this.#group = newGroup(
      inherit(outer, declaration),
      [...outer.names, name],
      [...outer.outer, outer],
      line,
    );
    try {
      const result = (body as () => unknown)();
      if (result instanceof Promise) {
        result.catch(() => {});
        throw badDeclaration(
          `describe("${name}") can't be async: tests declared after an await would fall outside it. ` +
            'Await in beforeAll, or at the top of the file.',
        );
      }
    } finally {
      this.#group = outer;
    }
  }

  hook(name: HookName, step: Step, timeout: number | undefined): void {
    if (this.closed) throw tooLate(`${name}()`);
    this.#onDeclare?.();
    // What cleans up runs in the opposite order to what set up.
    this.#group[name][name.startsWith('after') ? 'unshift' : 'push']({ step, timeout });
  }

  #uniqueId(fullName: string): string {
    let id = fullName;
    let count = this.#repeats.get(fullName) ?? 0;
    // A repeat's number may be another test's real name.
    while (this.#repeats.has(id)) id = `${fullName} (${++count})`;
    this.#repeats.set(id, 1).set(fullName, Math.max(count, 1));
    return id;
  }
}

function tooLate(subject: string): Error {
  return badDeclaration(
    `${subject} was called after the file had loaded. Declare tests and hooks at the top of the file or ` +
      'in describe(), not in a test, a hook or a callback.',
  );
}
