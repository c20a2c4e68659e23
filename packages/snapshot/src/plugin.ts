import type { Like } from '@tapstack/assert';
import { captureSite, placeOf, show } from '@tapstack/assert/internal';
import type { Check, Plugin, TestScope } from '@tapstack/contracts';
import { compareWithFile, compareWithLiteral } from './compare.js';
import { failureOf, SnapshotError } from './errors.js';
import { keyOf } from './file/format.js';
import { openFileRun } from './file-runs.js';
import { finish } from './finish.js';

/** What the `snapshots` plugin adds to `t`. */
export interface SnapshotTools {
  /**
   * Compares the value with the text stored beside the test file, and returns whether they agree.
   * `varying` holds matchers for the parts that differ from run to run.
   */
  snapshot<Value>(value: Value, name?: string, varying?: NoInfer<Like<Value>> & object): boolean;
  snapshot<Value>(value: Value, varying: NoInfer<Like<Value>> & object): boolean;
  /**
   * Compares the value with the text in the call, and returns whether they agree. Leave the text out, and
   * `tapstack --update` writes it into the source.
   */
  inlineSnapshot(value: unknown, text?: string): boolean;
  inlineSnapshot<Value>(value: Value, varying: NoInfer<Like<Value>> & object, text?: string): boolean;
}

function checkArguments(
  usage: string,
  text: unknown,
  varying: unknown,
  given: unknown[],
): asserts text is string | undefined {
  if (
    (text === undefined || typeof text === 'string') &&
    (varying === undefined || Object(varying) === varying)
  )
    return;
  throw new SnapshotError('SNAPSHOT_USAGE', `${usage}, but was given ${show(given)}.`);
}

function snapshotTools(test: TestScope): SnapshotTools {
  // Opened even if the test takes no snapshot, so that an update can remove the file's last one too.
  const run = openFileRun(test.file, test.settings.update);
  const attempt = run.startAttempt(test.id);
  let counts: Map<string | undefined, number> | undefined;
  if (run.update) test.onEnd(() => run.snapshots.saveIfDue());

  function report(caller: (...args: never[]) => unknown, compare: () => Check): boolean {
    let check: Check;
    try {
      check = compare();
    } catch (error) {
      check = failureOf(error);
    }
    if (!check.ok) check.detail = { place: placeOf(captureSite(caller)), ...check.detail };
    test.check(check);
    return check.ok;
  }

  function snapshot(value: unknown, second?: unknown, third?: unknown): boolean {
    const [name, varying] =
      typeof second === 'object' && third === undefined ? [undefined, second] : [second, third];
    checkArguments('snapshot takes a value, then a name, an object of matchers or both', name, varying, [
      second,
      third,
    ]);
    counts ??= new Map();
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    const title = `Snapshot ${keyOf('', name, count).slice('"" '.length)}`;
    return report(snapshot, () =>
      compareWithFile({ run, attempt, value, varying }, title, keyOf(test.id, name, count)),
    );
  }

  function inlineSnapshot(value: unknown, second?: unknown, third?: unknown): boolean {
    const [varying, text] =
      typeof second === 'object' || third !== undefined ? [second, third] : [undefined, second];
    checkArguments(
      'inlineSnapshot takes a value, then an object of matchers, the text or both',
      text,
      varying,
      [second, third],
    );
    const place = (): string | undefined => placeOf(captureSite(inlineSnapshot));
    return report(inlineSnapshot, () => compareWithLiteral({ run, attempt, value, varying }, text, place));
  }

  return { snapshot, inlineSnapshot };
}

/** The plugin that puts `snapshot` and `inlineSnapshot` on `t`. */
export const snapshots: Plugin<SnapshotTools> = Object.assign(snapshotTools, { afterFile: finish });
