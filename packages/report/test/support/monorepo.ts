import type { RunEvent } from '@tapstack/contracts';
import { scratch } from '../../../../scripts/testing/scratch.js';
import { aFile, aRun, aTest, error, fail } from './runs.js';

export const repository = scratch({ '.git/HEAD': '', 'packages/shop/package.json': '{}' });

const tried = (entry, output?: string) => ({ ms: 1, entries: [entry], output });
export const noChecks = (place?: string) => ({
  code: 'NO_CHECKS',
  message: 'The test made no check.',
  place,
});

export const monorepoFiles = [
  aFile(
    'a.test.ts',
    [
      aTest('settles', undefined, {
        attempts: [tried(fail('We see the total'), 'first try\n'), tried(error('Error: busy'))],
      }),
      aTest('renders', [], { line: 9, findings: [noChecks()], output: 'a log line\n' }),
    ],
    {
      project: 'web',
      findings: [{ code: 'UNUSED_MOCK', message: 'Nothing loaded ./mail.', place: 'a.test.ts:2:1' }],
    },
  ),
  aFile('a.test.ts', [aTest('settles', [fail('We pay')], { attempts: [tried(fail('We pay'))] })], {
    project: 'api',
  }),
  aFile('b.test.ts', [aTest('adds')], { project: 'api', cached: true }),
];

/** A run of these files in a package of the repository, with their projects. */
export function runInPackage(files = monorepoFiles, start = {}): RunEvent[] {
  const listed = {
    files: files.map(({ file }) => file),
    projects: files.map(({ project }) => project ?? ''),
  };
  const events = aRun(files, { root: `${repository}/packages/shop`, ...listed, ...start });
  return events.filter(({ type }) => type !== 'file:start' && type !== 'test:end');
}

/** Two projects that share a file: 3 passed (1 flaky, 1 cached), 1 failed twice, and 2 findings. */
export const monorepo = runInPackage();
