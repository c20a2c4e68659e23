import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { FileRules } from '@tapstack/runner/internal';
import type { JestInstall, ProjectConfig } from './options.js';

interface Picomatch {
  makeRe(glob: string, options: { dot: boolean; windows: boolean }): RegExp;
}

/** Jest's patterns have the platform's separator, and the host tries them on paths with forward slashes. */
export function withSlashes(pattern: string): string {
  return process.platform === 'win32' ? pattern.replaceAll('\\\\', '/') : pattern;
}

/** Jest tries its globs on whole paths, so they become regular expressions, through its own copy of picomatch. */
export function fileRules(config: ProjectConfig, install: JestInstall): FileRules {
  const jestUtil = createRequire(join(install.config, 'package.json')).resolve('jest-util');
  const { makeRe }: Picomatch = createRequire(jestUtil)('picomatch');
  const patternOf = (glob: string): string => makeRe(glob, { dot: true, windows: false }).source;
  const isNegated = (glob: string): boolean => /^!(?!\()/.test(glob);
  const match = [
    ...config.testMatch.filter((glob) => !isNegated(glob)).map(patternOf),
    ...config.testRegex.map(withSlashes),
  ];
  const extensions = config.moduleFileExtensions.map((extension) => extension.replaceAll('.', '\\.'));
  return {
    folders: config.roots,
    match: match.length > 0 ? match : ['.'],
    ignore: [
      ...config.testMatch.filter(isNegated).map((glob) => patternOf(glob.slice(1))),
      ...[...config.testPathIgnorePatterns, ...config.modulePathIgnorePatterns].map(withSlashes),
      `^(?!.*\\.(?:${extensions.join('|')})$)`,
    ],
  };
}
