import './own-folder.js';
import { Collector } from '../../src/engine/collector.js';
import { FileRun } from '../../src/engine/file-run.js';
import { Resources } from '../../src/engine/resources.js';
import { thrownProblem } from '../../src/problems/thrown.js';
import { FileRecord } from '../../src/protocol/file-record.js';

const resources = new Resources();

/** The least that a policy can be: a test's `data` is its body, and a group's is `{ before, after }`. */
export const plainPolicy = {
  leaks: 'list',
  afterTimeout: 'continue',
  prepare() {},
  async runGroup(running) {
    const { before, after } = running.group.data ?? {};
    const outcome = await running.step(() => before?.());
    if (outcome.status === 'threw')
      running.failTests([thrownProblem('HOOK_THREW', 'It threw', outcome.thrown)]);
    else await running.runChildren();
    await running.step(() => after?.());
  },
  async runTest(running) {
    running.limit(running.test.limit ?? 0);
    const outcome = await running.step(() => running.test.data(running));
    if (outcome.status !== 'returned') running.log.fail({ kind: 'error', code: outcome.status, message: '' });
  },
};

/** Runs a file through the engine alone. `declare` gets `{ test, group, run }`. */
export async function runInProcess(declare, { rules, policy, ...plan } = {}) {
  const record = new FileRecord('a.test.ts');
  const messages = [];
  const add = (message) => {
    messages.push(message);
    record.take(message);
  };
  const run = new FileRun({
    root: '/project',
    path: '/project/a.test.ts',
    rules: { timeoutScale: 1, leaks: 'off', bail: false, update: false, ci: false, list: false, ...rules },
    journal: { add, flush() {} },
    resources,
    sendOutput() {},
    beforePhase() {},
  });
  const collector = new Collector(() => 0);
  const test = (name, data = () => {}, spec = {}) => collector.addTest({ name, line: 0, data, ...spec });
  function group(name, body, spec = {}) {
    const outer = collector.current;
    collector.current = collector.addGroup({ name, line: 0, data: undefined, ...spec });
    body();
    collector.current = outer;
  }
  await run.run({
    policy: policy?.runFile ? policy : { ...plainPolicy, ...policy },
    collector,
    selection: {},
    replaceable: true,
    load: async () => declare({ test, group, run }),
    ...plan,
  });
  run.state.close();
  const verdicts = Object.fromEntries(record.result.tests.map(({ id, status }) => [id, status]));
  return { ...record.result, record, messages, verdicts, state: run.state };
}
