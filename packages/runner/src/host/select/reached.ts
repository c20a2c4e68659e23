// Which test files a list of changed paths can reach, with no earlier run to go by.
import type { Trace, TraceOptions } from '../../inputs/inputs.js';
import { fromRoot } from '../../problems/places.js';
import type { Settings } from '../../protocol/messages.js';
import { decidesForAll } from '../graph/project-files.js';
import type { Pool } from '../pool/pool.js';
import { type FileOrder, runFile } from '../pool/run-file.js';
import type { Project, Target } from '../projects/project.js';
import { ownExtension } from '../projects/settings.js';

const { basename, dirname, sep } = process.getBuiltinModule('node:path');

const PROSE = /(?:\.md|(?:^|[\\/])(?:LICEN[CS]E[^\\/]*|\.gitignore))$/i;

export interface Tracing {
  root: string;
  pool: Pool;
  signal: AbortSignal | undefined;
  configSources(): string[];
  settingsOf(project: Project): Settings;
}

/** A file whose worker failed has no trace. */
async function traceAll(targets: Target[], changed: string[], tracing: Tracing): Promise<Map<Target, Trace>> {
  const { pool, signal } = tracing;
  const traces = new Map<Target, Trace>();
  for (const project of new Set(targets.map((target) => target.project))) {
    const own = tracing.settingsOf(project);
    const tracer = ownExtension('trace', 'trace-imports', {
      changed,
      setupFiles: project.setupFiles,
    } satisfies TraceOptions);
    const extensions = [tracer, ...(own.extensions ?? [])];
    const settings = { ...own, extensions, list: true, coverage: false, profileFolder: undefined };
    // In one worker, so that each module is looked at once.
    for (const target of targets.filter((each) => each.project === project)) {
      if (signal?.aborted) break;
      const order: FileOrder = {
        file: target.file,
        path: target.path,
        selection: {},
        ownProcess: false,
        settings,
      };
      await runFile(order, [], {
        pool,
        settings,
        signal,
        send() {},
        onEnd: (_, { collected }) => void (collected.trace && traces.set(target, collected.trace as Trace)),
      });
    }
    pool.dropIdle();
  }
  return traces;
}

/** A stored snapshot belongs to the test file that it is named after, beside it or in `__snapshots__`. */
function isSnapshotOf(path: string, test: string): boolean {
  return (
    basename(path) === `${basename(test)}.snap` &&
    [dirname(path), dirname(dirname(path))].includes(dirname(test))
  );
}

/** The targets that the changes reach, each with the reason. When in doubt, a file is among them. */
export async function reachedBy(
  changed: string[],
  targets: Target[],
  tracing: Tracing,
): Promise<Map<Target, string>> {
  if (changed.length === 0) return new Map();
  const { root } = tracing;
  const configSources = tracing.configSources();
  const name = (path: string): string => fromRoot(root, path);
  const forAll = changed.find((path) => configSources.includes(path) || decidesForAll(root, path));
  if (forAll) return new Map(targets.map((target) => [target, `${name(forAll)} changed`]));

  const traces = await traceAll(targets, changed, tracing);
  const imported = new Set([...traces.values()].flatMap((trace) => trace.imported));
  const loose = changed.filter(
    (path) => !imported.has(path) && !targets.some((test) => isSnapshotOf(path, test.path)),
  );
  const [unimported] = loose;
  const data = loose.find((path) => !PROSE.test(path));
  const listed = loose.find((path) => !PROSE.test(path) && configSources.includes(dirname(path)));
  // Vitest and Jest put it in the place of a module without an import of it.
  const mock = changed.find((path) => path.includes(`${sep}__mocks__${sep}`));

  function reasonFor(target: Target): string | undefined {
    const trace = traces.get(target);
    const { project, path } = target;
    if (!trace) return 'its imports could not be followed';
    const direct = trace.imported[0] ?? changed.find((each) => isSnapshotOf(each, path));
    if (direct) return `${name(direct)} changed`;
    if (mock && project.settings.extensions) return `it may use ${name(mock)}`;
    if (listed) return `the config lists the folder of ${name(listed)}`;
    if (trace.mentioned[0]) return `it may read ${name(trace.mentioned[0])}`;
    if (trace.unbounded) return `${name(trace.unbounded)} may reach any file`;
    if (unimported && trace.reader) return `${name(trace.reader)} may read ${name(unimported)}`;
    if (data && trace.usesPackages) return `a package that it imports may read ${name(data)}`;
    return data && project.setUp.length > 0 ? `its global set-up may use ${name(data)}` : undefined;
  }

  return new Map(
    targets.flatMap((target) => {
      const reason = reasonFor(target);
      return reason ? [[target, reason] as const] : [];
    }),
  );
}
