import type { ModuleReach } from '../protocol/messages.js';

/** Notes which tests of one file ran which sites. */
export class ReachRecorder {
  /** The most that any one site ran between two notes. */
  busiest = 0;
  readonly modules = new Map<string, ModuleReach>();

  /** Empties a module's counters, and gives what they held to the tests that are running. */
  note(file: string, counters: Float64Array, tests: string[]): void {
    const sites: number[] = [];
    for (let site = 0; site < counters.length; site++) {
      const count = counters[site] as number;
      if (count === 0) continue;
      if (count > this.busiest) this.busiest = count;
      counters[site] = 0;
      sites.push(site);
    }
    if (sites.length === 0) return;
    const reach = this.modules.get(file) ?? { file, kept: false, outside: [], byTest: [] };
    this.modules.set(file, reach);
    if (tests.length === 0) reach.outside = [...new Set([...reach.outside, ...sites])];
    for (const test of tests) reach.byTest.push([test, sites]);
  }
}
