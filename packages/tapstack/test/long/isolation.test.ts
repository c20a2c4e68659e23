import { test } from 'uvu';
import { compareWithOwnProcesses } from '../support/process-state.js';

test('after a random change to the process, a file sees what it would see in a process of its own', () =>
  compareWithOwnProcesses(2, 140));

test.run();
