// Taken before any test runs, so that one that fakes these neither disturbs the runner nor sees its calls.
export const { setTimeout, clearTimeout, setInterval, setImmediate } =
  process.getBuiltinModule('node:timers');
export const { readSync, writeSync, fstatSync, ftruncateSync } = process.getBuiltinModule('node:fs');
export const { inspect, types } = process.getBuiltinModule('node:util');
export const { Buffer } = process.getBuiltinModule('node:buffer');
export const { stringify, parse } = JSON;
export const kill = process.kill.bind(process);
export const exit: (code: number) => never = process.exit.bind(process);

const { hrtime } = process;

/** Milliseconds on a clock that all processes of the machine share. */
export function now(): number {
  const time = hrtime();
  return time[0] * 1e3 + time[1] / 1e6;
}
