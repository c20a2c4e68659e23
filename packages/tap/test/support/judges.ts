import { spawnSync } from 'node:child_process';
import { Parser } from 'tap-parser';
import { findProgram } from '../../../../scripts/testing/needs.js';
import { scratch } from '../../../../scripts/testing/scratch.js';
import { createTap } from '../../src/index.js';

export const provePath = findProgram('prove');

export function record(options, steps) {
  let text = '';
  const tap = createTap({ ...options, write: (lines) => (text += lines) });
  steps(tap);
  const summary = tap.end();
  return { text, summary };
}

export function prove(text) {
  const cwd = scratch({ 'a.tap': text });
  return spawnSync('prove', ['--exec', 'cat', 'a.tap'], { cwd, encoding: 'utf8' });
}

/** What strict tap-parser finds at the top level, and what it could not read at any level. */
export function tapParser(text) {
  const events = Parser.parse(text, { strict: true });
  const strays = (list) =>
    list.flatMap(([type, value]) => (type === 'child' ? strays(value) : type === 'extra' ? [value] : []));
  const points = events.filter(([type]) => type === 'assert').map(([, point]) => point);
  return { ...events.find(([type]) => type === 'complete')[1], points, strays: strays(events) };
}
