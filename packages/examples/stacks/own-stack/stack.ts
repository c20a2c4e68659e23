import { assertions } from '@tapstack/assert';
import { createTest } from '@tapstack/runner';
import { folders } from './folder-plugin.js';

/** `t` has the assertions and `folder()`, and nothing else. */
export const test = createTest([assertions, folders]);
