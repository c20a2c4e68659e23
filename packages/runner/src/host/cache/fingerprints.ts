import type { Stats } from 'node:fs';
import type { Inputs } from '../../inputs/inputs.js';

const { lstatSync, readFileSync, readdirSync, realpathSync, statSync } = process.getBuiltinModule('node:fs');
const { dirname, relative } = process.getBuiltinModule('node:path');

export const MISSING = 'missing';
/** The fingerprint of what has none, such as a pipe or a file that can't be read. It matches nothing. */
export const UNKNOWN = 'unknown';

/** The kernel stamps files with a clock that may be this far behind. */
export const CLOCK_LAG_MS = 20;
/** FAT and HFS+ keep whole seconds. */
const COARSE_LAG_MS = 2_000;

/** The first 132 bits of a SHA-256, in characters that are safe in a file's name. */
export function hash(content: string | Uint8Array): string {
  return process.getBuiltinModule('node:crypto').hash('sha256', content, 'base64url').slice(0, 22);
}

function orAbsent(take: () => string): string {
  try {
    return take();
  } catch (error) {
    return ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '') ? MISSING : UNKNOWN;
  }
}

/** The one permission that Git keeps. The others differ between checkouts. */
const executableMark = (stats: Stats): string => (stats.mode & 0o100 ? ' executable' : '');

function contentOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return MISSING;
  if (stats.isFile()) return hash(readFileSync(path)) + executableMark(stats);
  if (!stats.isDirectory()) return UNKNOWN;
  const entries = readdirSync(path, { withFileTypes: true });
  const names = entries.map((entry) => entry.name + (entry.isDirectory() ? '/' : ''));
  return `folder ${hash(names.sort().join('\0'))}`;
}

function kindOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  // A link that leads nowhere is there, and yet has no kind.
  if (!stats) return lstatSync(path, { throwIfNoEntry: false }) ? UNKNOWN : MISSING;
  const real = realpathSync.native(path);
  const target = real === path ? '' : ` ${hash(relative(dirname(path), real).replaceAll('\\', '/'))}`;
  return (stats.isDirectory() ? 'folder' : `file${executableMark(stats)}`) + target;
}

/** The time after which a path has certainly not changed. Only `ctime` can't be set back. */
function stableSince(path: string, contentCounts: boolean): number {
  const times = [lstatSync(path), statSync(path)].map((stats) =>
    !contentCounts && stats.isDirectory() && stats.birthtimeMs > 0 ? stats.birthtimeMs : stats.ctimeMs,
  );
  const time = Math.max(...times);
  return time + (time % 1_000 === 0 ? COARSE_LAG_MS : CLOCK_LAG_MS);
}

function memoized<Value>(compute: (path: string) => Value): (path: string) => Value {
  const known = new Map<string, Value>();
  return (path) => {
    if (!known.has(path)) known.set(path, compute(path));
    return known.get(path) as Value;
  };
}

/** The fingerprints of the paths among some inputs. */
export interface DiskState {
  read: [path: string, fingerprint: string][];
  probed: [path: string, fingerprint: string][];
}

/** Fingerprints of the disk as it is now. Each path is looked at once. */
export class Fingerprints {
  /** Of a file's content or a folder's listing. */
  readonly read = memoized((path) => orAbsent(() => contentOf(path)));
  /** Of a path's kind, and where it leads. */
  readonly probed = memoized((path) => orAbsent(() => kindOf(path)));
  readonly #stable = {
    read: memoized((path) => Number(orAbsent(() => String(stableSince(path, true))))),
    probed: memoized((path) => Number(orAbsent(() => String(stableSince(path, false))))),
  };

  /**
   * The state of inputs that were used from the time `since` on. If one may have changed since then, so that what
   * was used is not what is there now, gives its path instead.
   */
  stateOf({ read, probed, missing }: Inputs, since: number): DiskState | string {
    const state: DiskState = { read: [], probed: [] };
    const groups = [
      ['read', read],
      ['probed', probed],
      ['probed', missing],
    ] as const;
    for (const [kind, paths] of groups) {
      for (const path of paths) {
        const fingerprint = this[kind](path);
        // A folder's times change with what is in it, which a probe doesn't depend on.
        const isSure =
          fingerprint === MISSING
            ? paths === missing
            : (paths === probed && fingerprint === 'folder') ||
              (fingerprint !== UNKNOWN && this.#stable[kind](path) <= since);
        if (!isSure) return path;
        state[kind].push([path, fingerprint]);
      }
    }
    return state;
  }

  /** The first path that is not as it was, and what became of it. */
  firstChange(
    state: DiskState,
    pathOf: (stored: string) => string = (path) => path,
  ): { path: string; how: string } | undefined {
    for (const kind of ['read', 'probed'] as const) {
      for (const [stored, before] of state[kind]) {
        const path = pathOf(stored);
        const now = this[kind](path);
        if (now === before) continue;
        return { path, how: now === MISSING ? 'is gone' : before === MISSING ? 'is new' : 'changed' };
      }
    }
    return undefined;
  }
}
