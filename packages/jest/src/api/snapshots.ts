import { withoutOurFrames } from '@tapstack/runner/extension';
import type { JestOptions } from '../config/options.js';
import type { SnapshotLibrary, SnapshotState } from '../libraries/types.js';

export interface SnapshotRequest {
  path: string;
  update: boolean;
  ci: boolean;
  /** Loads one of the project's modules. */
  load(path: string): unknown;
}

/** Adds the config's serializers, and reads the test file's snapshots. */
export async function openSnapshots(
  library: SnapshotLibrary,
  { config, globalConfig }: JestOptions,
  { path, update, ci, load }: SnapshotRequest,
): Promise<SnapshotState> {
  for (const serializer of config.snapshotSerializers.toReversed()) library.addSerializer(load(serializer));
  const resolver = await library.buildSnapshotResolver(config, load);
  const state = new library.SnapshotState(resolver.resolveSnapshotPath(path), {
    expand: globalConfig.expand,
    prettierPath: config.prettierPath,
    rootDir: config.rootDir,
    snapshotFormat: config.snapshotFormat,
    updateSnapshot: update ? 'all' : ci ? 'none' : 'new',
  });
  const match = state.match.bind(state);
  state.match = (options) => {
    // Jest writes an inline snapshot at the first frame outside node_modules, and tapstack may be linked.
    if (!options.isInline) return match(options);
    const { stack = '' } = options.error ?? new Error();
    return match({ ...options, error: { name: 'Error', message: '', stack: withoutOurFrames(stack) } });
  };
  return state;
}

/** @param unfinished The full names of the tests that failed or didn't run, whose snapshots must stay. */
export function saveSnapshots(state: SnapshotState, unfinished: string[]): void {
  for (const name of unfinished) state.markSnapshotsAsCheckedForTest(name);
  state.removeUncheckedKeys();
  state.save();
}
