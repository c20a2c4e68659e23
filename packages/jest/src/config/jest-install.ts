import { findPackage, installCommand } from '@tapstack/dialect/install';
import { JestError } from '../problems/jest-error.js';
import type { JestInstall } from './options.js';

/** Finds the libraries that the project's Jest would use. Under pnpm each is visible only from the one above it. */
export function findJest(root: string): JestInstall {
  const jest = findPackage('jest', [root]);
  const cli = jest && findPackage('jest-cli', [jest.folder]);
  const config = findPackage('jest-config', [cli?.folder, root]);
  const circus = config && findPackage('jest-circus', [config.folder]);
  const environment = config && findPackage('jest-environment-node', [config.folder]);
  if (!config || !circus || !environment) {
    const command = installCommand(root, ['jest-config', '@jest/globals']);
    throw new JestError(
      'JEST_NOT_INSTALLED',
      `Jest's tests need its libraries, and they are not installed. Run: ${command}`,
    );
  }
  return {
    major: config.major,
    config: config.folder,
    circus: circus.folder,
    nodeEnvironment: environment.folder,
  };
}
