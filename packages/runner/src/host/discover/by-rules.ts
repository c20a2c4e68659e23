// Finds the files of a Vitest or Jest project, which searches other folders than tapstack does.
import type { FileRules } from '../projects/front-end.js';
import { type Folders, kindOf } from './folders.js';
import { exactMatcher, fixedPart, withSlashes } from './globs.js';

const { readFileSync } = process.getBuiltinModule('node:fs');
const { isAbsolute, join, relative, resolve } = process.getBuiltinModule('node:path');

const NEVER_ENTERED = ['node_modules', '.git', '.hg', '.sl'];

/** Whether an absolute path matches a list of globs, in which one with a leading `!` takes earlier ones back. */
export function pathMatcher(globs: readonly string[], root: string): (path: string) => boolean {
  const prefix = `${withSlashes(root).replace(/\/$/, '')}/`;
  const rules = globs.map((written) => {
    const negated = /^!(?!\()/.test(written);
    const whole = negated ? written.slice(1) : written;
    // Cut off as text, since the root's name may hold brackets.
    const glob = (whole.startsWith(prefix) ? whole.slice(prefix.length) : whole).replace(/^\.\//, '');
    return {
      negated,
      absolute: isAbsolute(glob),
      anywhere: glob.startsWith('**'),
      matches: exactMatcher([glob]),
    };
  });
  const byDefault = rules.length > 0 && rules.every(({ negated }) => negated);
  return (path) => {
    const whole = withSlashes(path);
    const inside = whole.startsWith(prefix);
    const name = inside ? whole.slice(prefix.length) : withSlashes(relative(root, path));
    const last = rules.findLast(({ absolute, anywhere, matches }) =>
      matches(absolute || (anywhere && !inside) ? whole : name),
    );
    return last ? !last.negated : byDefault;
  };
}

function patternMatcher(sources: readonly string[]): (path: string) => boolean {
  const patterns = sources.map((source) => new RegExp(source));
  return (path) => patterns.some((pattern) => pattern.test(withSlashes(path)));
}

function startsOf({ folders, include, inSource }: FileRules, root: string): string[] {
  if (folders || !include) return folders ?? [root];
  const globs = [...include, ...(inSource?.include ?? [])].filter((glob) => !glob.startsWith('!'));
  const own = withSlashes(root);
  return globs.map((glob) =>
    resolve(root, fixedPart(glob.startsWith(`${own}/`) ? glob.slice(own.length + 1) : glob)),
  );
}

function holds(path: string, pattern: string): boolean {
  try {
    return new RegExp(pattern).test(readFileSync(path, 'utf8'));
  } catch {
    return false;
  }
}

/** The absolute paths of the files that pass the rules. */
export function filesByRules(rules: FileRules, root: string, folders: Folders): Set<string> {
  const { include, exclude = [], match, ignore = [], inSource } = rules;
  const included = include ? pathMatcher(include, root) : () => true;
  const excluded = pathMatcher(
    exclude.flatMap((glob) => (glob.endsWith('**') ? glob : [glob, `${glob}/**`])),
    root,
  );
  const matched = match ? patternMatcher(match) : () => true;
  const ignored = patternMatcher(ignore);
  const mayHoldTests = pathMatcher(inSource?.include ?? [], root);
  const wholeFolders = exclude.some((glob) => glob.startsWith('!'))
    ? []
    : exclude.filter((glob) => glob.endsWith('/**'));
  const skipsFolder = pathMatcher(wholeFolders, root);
  const isTest = (path: string): boolean =>
    (included(path) && matched(path)) ||
    (inSource !== undefined && mayHoldTests(path) && holds(path, inSource.text));

  const files = new Set<string>();
  const queue = new Set(startsOf(rules, root));
  for (const folder of queue) {
    for (const entry of folders.list(folder)) {
      if (NEVER_ENTERED.includes(entry.name)) continue;
      const path = join(folder, entry.name);
      if (entry.isDirectory()) {
        if (!skipsFolder(path)) queue.add(path);
      } else if (
        isTest(path) &&
        !excluded(path) &&
        !ignored(path) &&
        (entry.isFile() || kindOf(path) === 'file')
      ) {
        files.add(path);
      }
    }
  }
  return files;
}
