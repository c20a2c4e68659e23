// For the tests that change a project between runs.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { results } from './command.js';

export const failing = ({ files }) =>
  Object.values(files)
    .filter(
      ({ tests, entries }) =>
        tests.some(({ status }) => status === 'failed') || entries.some(({ kind }) => kind === 'error'),
    )
    .map(({ file }) => file)
    .sort();

/** A change's name is a path, or a variable after `$`. Its content is a text, an edit, `{ target }` or `null`. */
export function changing(folder) {
  const env = { TZ: 'UTC' };
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args], {
      cwd: folder,
      stdio: 'pipe',
    });

  /** Makes one change, and gives the one that undoes it. A file keeps its times, so that only its content tells. */
  function change(name, content) {
    if (name.startsWith('$')) {
      const before = env[name.slice(1)];
      env[name.slice(1)] = content;
      return before;
    }
    const path = join(folder, name);
    const stats = fs.lstatSync(path, { throwIfNoEntry: false });
    const before = !stats
      ? null
      : stats.isSymbolicLink()
        ? { target: fs.readlinkSync(path) }
        : fs.readFileSync(path, 'utf8');
    fs.mkdirSync(dirname(path), { recursive: true });
    if (content === null || content.target) fs.rmSync(path, { force: true });
    if (content?.target) fs.symlinkSync(content.target, path, 'junction');
    else if (content !== null)
      fs.writeFileSync(path, typeof content === 'function' ? content(before) : content);
    if (stats?.isFile() && content !== null) fs.utimesSync(path, stats.atime, stats.mtime);
    return before;
  }

  const run = (...args) => results(folder, '-j1', ...args, { env });
  return {
    change,
    apply: (changes) =>
      Object.fromEntries(Object.entries(changes).map(([name, content]) => [name, change(name, content)])),
    commit() {
      git('init', '-q');
      git('add', '-A');
      git('commit', '-qm', 'first');
    },
    run,
    cachedRun: (...args) => run('--cache', '--cache-dir', '.results', '--why', ...args),
  };
}
