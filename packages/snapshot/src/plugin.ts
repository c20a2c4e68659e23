import type { Like } from '@tapstack/assert';
import { captureSite, explain, matches, placeOf, show } from '@tapstack/assert/internal';
import type { Check, Plugin, TestScope } from '@tapstack/contracts';
import { differenceFrom } from './difference.js';
import { reasonOf, SnapshotError } from './errors.js';
import { finish, nameOf } from './finish.js';
import { keyOf } from './format.js';
import { openFile } from './open-files.js';
import { asWanted, printSnapshot } from './print.js';

/** What the `snapshots` plugin adds to `t`. */
export interface SnapshotTools {
  /**
   * Compares the value with the text stored beside the test file, and returns whether they agree.
   * `varying` holds matchers for the parts that differ from run to run.
   */
  snapshot<Value>(value: Value, name?: string, varying?: NoInfer<Like<Value>> & object): boolean;
  snapshot<Value>(value: Value, varying: NoInfer<Like<Value>> & object): boolean;
}

function judge(test: TestScope, key: string, title: string, value: unknown, varying: unknown): Check {
  const { snapshots, update } = openFile(test.file, test.settings.update);
  const stored = snapshots.use(key);
  if (value instanceof Promise) {
    return { ok: false, message: `${title} is of a promise`, detail: { hint: 'Is an await missing?' } };
  }
  if (varying !== undefined && !matches(value, asWanted(varying))) {
    return {
      ok: false,
      message: `${title} doesn't fit its matchers`,
      detail: explain(value, asWanted(varying)),
    };
  }
  const text = printSnapshot(value, varying);
  if (text === stored?.text) return { ok: true, message: `${title} matches` };
  if (update) {
    snapshots.set(key, text);
    return { ok: true, message: `${title} is ${stored ? 'changed' : 'added'}` };
  }
  const name = nameOf(snapshots.path);
  if (stored) return { ok: false, message: `${title} differs`, detail: differenceFrom(stored, text, name) };
  const hint = `If the value is right, run tapstack --update to store it in ${name}.`;
  return { ok: false, message: `${title} is missing`, detail: { found: show(value, 200), hint } };
}

function failureOf(error: unknown): Check {
  const { code, message, place } =
    error instanceof SnapshotError
      ? error
      : new SnapshotError('SNAPSHOT_UNREADABLE_VALUE', `Reading the value threw: ${reasonOf(error)}`);
  return { ok: false, message: `${code}: ${message}`, detail: place ? { place } : {} };
}

function snapshotTools(test: TestScope): SnapshotTools {
  let counts: Map<string | undefined, number> | undefined;
  if (test.settings.update) {
    // Opened even if the test takes no snapshot, so that the file's last one can be removed too.
    const { snapshots } = openFile(test.file, true);
    test.onEnd(() => snapshots.saveIfDue());
  }

  function snapshot(value: unknown, second?: unknown, third?: unknown): boolean {
    const [name, varying] =
      typeof second === 'object' && third === undefined ? [undefined, second] : [second, third];
    if (
      (name !== undefined && typeof name !== 'string') ||
      (varying !== undefined && Object(varying) !== varying)
    ) {
      throw new SnapshotError(
        'SNAPSHOT_USAGE',
        `snapshot takes a value, then a name, an object of matchers or both, but was given ${show([second, third])}.`,
      );
    }
    counts ??= new Map();
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    const title = `Snapshot ${keyOf('', name, count).slice('"" '.length)}`;
    let check: Check;
    try {
      check = judge(test, keyOf(test.id, name, count), title, value, varying);
    } catch (error) {
      check = failureOf(error);
    }
    if (!check.ok) check.detail = { place: placeOf(captureSite(snapshot)), ...check.detail };
    test.check(check);
    return check.ok;
  }

  return { snapshot };
}

/** The plugin that puts `snapshot` on `t`. */
export const snapshots: Plugin<SnapshotTools> = Object.assign(snapshotTools, { afterFile: finish });
