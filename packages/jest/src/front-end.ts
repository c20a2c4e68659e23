import type { FrontEnd } from '@tapstack/runner/internal';
import { setUp } from './config/global-setup.js';
import { isOutdated, readConfig } from './config/read-config.js';

/** What the `tapstack` command asks for a Jest project's files and settings. */
export const frontEnd: FrontEnd = { readConfig, setUp, isOutdated };
