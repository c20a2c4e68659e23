import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'uvu';
import { linkPackages } from '../../../scripts/testing/install.js';
import { scratch } from '../../../scripts/testing/scratch.js';

const script = `
  import fs from 'node:fs';
  import { createRequire } from 'node:module';
  import { setTimeout as sleep } from 'node:timers/promises';
  import * as imported from '@tapstack/clock';
  const require = createRequire(import.meta.url);
  const required = require('@tapstack/clock');
  const isLoaded = () => Object.keys(require.cache).some((path) => path.includes('fake-timers'));
  const seen = [isLoaded()];
  fs.readFileSync = () => 'faked';
  for (const [one, other] of [[required, imported], [imported, required]]) {
    const clock = one.installClock();
    const nap = sleep(9e6, 'woke');
    await clock.runAll();
    try { other.installClock(); } catch (error) { seen.push(await nap, error.code); }
    clock.restore();
  }
  console.log(...seen, isLoaded(), fs.readFileSync());
`;

test('both builds load the timer queue on first use, even with fs faked, and know of each other', () => {
  const cwd = scratch({ 'main.mjs': script });
  linkPackages(cwd, ['clock']);
  const output = execFileSync(process.execPath, ['main.mjs'], {
    cwd,
    encoding: 'utf8',
    timeout: 60_000,
    env: {},
  });
  assert.equal(output, 'false woke CLOCK_IN_USE woke CLOCK_IN_USE true faked\n');
});

test.run();
