import { fileURLToPath } from 'node:url';
import type { FrontEnd } from '@tapstack/runner/internal';
import { runGlobalSetup } from './config/global-setup.js';
import type { GlobalSetupRequest } from './config/project-definition.js';
import { readConfig } from './config/read-config.js';

/** Reads a Vitest config, and runs its global set-up. The `tapstack` command loads it when it finds Vitest tests. */
export const frontEnd: FrontEnd = {
  readConfig: (request) => readConfig(request, fileURLToPath(new URL('./extension.cjs', import.meta.url))),
  setUp: (globalSetup, request) => runGlobalSetup(globalSetup as GlobalSetupRequest, request),
};
