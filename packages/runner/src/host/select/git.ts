import { RunnerError } from '../../problems/errors.js';

const { resolve } = process.getBuiltinModule('node:path');

function git(cwd: string, ...args: string[]): string | undefined {
  const { stdout, status, error } = process
    .getBuiltinModule('node:child_process')
    .spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (error) throw new RunnerError('BAD_OPTION', `--changed could not run git: ${error.message}`);
  return status === 0 ? stdout : undefined;
}

function baseOf(top: string, ref: string): string | undefined {
  const commit = git(top, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`)?.trim();
  // A shallow clone may lack the commit where the two parted.
  return commit && (git(top, 'merge-base', commit, 'HEAD')?.trim() ?? commit);
}

/** The absolute paths of the files that are uncommitted, or with a ref also those changed since HEAD left it. */
export function changedFiles(root: string, ref: string | undefined): string[] {
  const up = git(root, 'rev-parse', '--show-cdup');
  if (up === undefined)
    throw new RunnerError('BAD_OPTION', `--changed needs a Git repository, and Git finds none at ${root}.`);
  const top = resolve(root, up.trim());
  const base = baseOf(top, ref ?? 'HEAD');
  if (!base && ref !== undefined) {
    throw new RunnerError(
      'BAD_OPTION',
      `--changed names "${ref}", which Git doesn't know. In a shallow clone, fetch it first.`,
    );
  }
  const list = (...args: string[]): string[] => {
    const names = git(top, ...args);
    if (names === undefined)
      throw new RunnerError('BAD_OPTION', `--changed failed on: git ${args.join(' ')}`);
    return names.split('\0').filter(Boolean);
  };
  // Before the first commit, everything is a change. Without renames, a moved file counts under both its names.
  const tracked = base
    ? list('diff', '-z', '--name-only', '--no-renames', '--no-relative', base, '--')
    : list('ls-files', '-z');
  const untracked = list('ls-files', '-z', '--others', '--exclude-standard', '--exclude=node_modules');
  return [...new Set([...tracked, ...untracked])].map((name) => resolve(top, name));
}

/** For one of the `changedFiles`: the first and last line of each part that is new. */
export function changedLines(root: string, ref: string | undefined, path: string): [number, number][] {
  const base = baseOf(root, ref ?? 'HEAD');
  const flags = [
    '--unified=0',
    '--inter-hunk-context=0',
    '--text',
    '--no-color',
    '--no-ext-diff',
    '--no-textconv',
  ];
  const diff = base && git(root, '--literal-pathspecs', 'diff', ...flags, base, '--', path);
  // Git has no diff for a file that it doesn't track.
  if (!diff) return [[1, Number.POSITIVE_INFINITY]];
  return [...diff.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)]
    .filter(([, , count]) => count !== '0')
    .map(([, first, count = 1]) => [Number(first), Number(first) + Number(count) - 1]);
}
