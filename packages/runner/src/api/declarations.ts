import type { Plugin } from '@tapstack/contracts';
import type { Collector, LineFinder } from '../engine/collector.js';
import type { Group } from '../engine/tree.js';
import type { Rules } from '../protocol/messages.js';
import { badDeclaration } from './arguments.js';
import type { Declaration, Declarer, HookName, Step } from './slot.js';
import type { TestOptions } from './types.js';

const UNIT_LIMIT = 5_000;
const INTEGRATION_LIMIT = 90_000;

export interface Hook {
  step: Step;
  timeout: number | undefined;
}

/** What a group hands down to everything in it. */
interface Inherited extends TestOptions {
  tags: string[];
  integration?: boolean | undefined;
  todo?: boolean | undefined;
  only?: boolean | undefined;
}

export interface GroupData extends Record<HookName, Hook[]> {
  options: Inherited;
}

export interface TestData {
  options: Inherited;
  body: Step | undefined;
  plugins: readonly Plugin<object>[];
  limit: number;
}

function inherit(outer: Inherited, { marks, options }: Declaration): Inherited {
  return {
    integration: marks.integration ?? outer.integration,
    timeout: options.timeout ?? outer.timeout,
    tags: options.tags ? [...new Set([...outer.tags, ...options.tags])] : outer.tags,
    checks: options.checks ?? outer.checks,
    skip: options.skip || marks.skip || outer.skip,
    todo: marks.todo ?? outer.todo,
    only: marks.only ?? outer.only,
    retry: options.retry ?? outer.retry,
    concurrent: options.concurrent ?? marks.concurrent ?? outer.concurrent,
    leaks: options.leaks ?? outer.leaks,
  };
}

function groupData(options: Inherited): GroupData {
  return { options, beforeAll: [], afterAll: [], beforeEach: [], afterEach: [] };
}

/** Puts what `test`, `describe` and the hooks declare into the engine's tree. */
export class Declarations implements Declarer {
  readonly lineOf: LineFinder;

  constructor(
    private readonly collector: Collector,
    private readonly rules: Rules,
  ) {
    this.lineOf = collector.lineOf;
    collector.root.data = groupData({ tags: [], checks: rules.checks });
  }

  test(declaration: Declaration): void {
    const { name, body, plugins, line } = declaration;
    const options = inherit(this.#groupFor('test', name).data.options, declaration);
    const { integration, tags, concurrent, retry, leaks } = options;
    const limit = options.timeout ?? (integration ? INTEGRATION_LIMIT : (this.rules.timeout ?? UNIT_LIMIT));
    const kind = integration ? 'integration' : 'unit';
    const data: TestData = { options, body, plugins, limit };
    this.collector.addTest({ name, line, kind, tags, concurrent, retry, leaks, data });
  }

  describe(declaration: Declaration): void {
    const { collector } = this;
    const { name, body, line } = declaration;
    const outer = this.#groupFor('describe', name);
    // One that is still to be written is reported as a test.
    if (!body) {
      this.test(declaration);
      return;
    }
    const options = inherit(outer.data.options, declaration);
    // Only the tests of a concurrent group overlap. The group as a whole keeps its turn.
    collector.current = collector.addGroup({ name, line, data: groupData(options) });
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
      collector.current = outer;
    }
  }

  hook(name: HookName, step: Step, timeout: number | undefined): void {
    const group = this.#groupFor(name);
    this.collector.addHook();
    if (name === 'afterAll') group.cleansUp = true;
    // What cleans up runs in the opposite order to what set up.
    group.data[name][name.startsWith('after') ? 'unshift' : 'push']({ step, timeout });
  }

  #groupFor(word: string, name?: string): Group<GroupData> {
    if (!this.collector.closed) return this.collector.current as Group<GroupData>;
    throw badDeclaration(
      `${word}(${name ? `"${name}"` : ''}) was called after the file had loaded. Declare tests and hooks at ` +
        'the top of the file or in describe(), not in a test, a hook or a callback.',
    );
  }
}
