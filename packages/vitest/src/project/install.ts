import { findPackage, installCommand } from '@tapstack/dialect/install';
import { VitestProjectError } from './errors.js';
import type { VitestInstall } from './options.js';

/** What stands in for Vitest once it is uninstalled. Vitest 5 has these inside its own package. */
const LIBRARIES = ['@vitest/expect', '@vitest/mocker', '@vitest/runner', '@vitest/snapshot', '@vitest/spy'];
const LIBRARIES_MAJOR = 4;

/** Finds Vitest at or above one of these folders, or else its libraries. Throws if there is neither. */
export function findVitest(folders: [string, ...string[]]): VitestInstall {
  const vitest = findPackage('vitest', folders);
  if (vitest && vitest.major < 3) {
    throw new VitestProjectError(
      'VITEST_UNSUPPORTED',
      `This project has Vitest ${vitest.version}, and tapstack runs the suites of Vitest 3 and later.`,
    );
  }
  if (vitest) return { folder: vitest.folder, major: vitest.major };
  const isComplete =
    LIBRARIES.every((name) => findPackage(name, folders)?.major === LIBRARIES_MAJOR) &&
    findPackage('expect-type', folders);
  if (isComplete) return { folder: undefined, major: LIBRARIES_MAJOR };
  const command = installCommand(folders[0], [
    ...LIBRARIES.map((name) => `${name}@${LIBRARIES_MAJOR}`),
    'expect-type',
  ]);
  throw new VitestProjectError(
    'VITEST_MISSING_PACKAGE',
    `These tests are written for Vitest, which is not installed. tapstack needs only its libraries: ${command}`,
  );
}

/** The folder of the Vite that Vitest would use. */
export function findVite(
  install: VitestInstall,
  root: string,
): { folder: string; major: number } | undefined {
  return findPackage('vite', [install.folder, root]);
}
