import { mocking } from '../../src/index.js';
import { Report } from './report.js';

/** The plugin under the least that a runner does for it. */
export function startTest(scope = {}) {
  const teardowns: (() => unknown)[] = [];
  const ends: (() => unknown)[] = [];
  const report = Object.assign(new Report(), scope, {
    teardown: (step) => teardowns.unshift(step),
    onEnd: (step) => ends.push(step),
  });
  const end = () => {
    for (const step of [...teardowns, ...ends]) step();
    return report.take();
  };
  return { t: mocking(report as never), report, end };
}
