// In a run of many small files, V8 spends a third of the CPU on optimising code that is about to end.

/** The setting that says how soon code counts as hot, its default, and a more patient value. By V8's version. */
const settings: Record<string, [flag: string, usual: number, patient: number]> = {
  11: ['interrupt-budget', 67_584, 1_500_000],
  12: ['invocation-count-for-turbofan', 3_000, 60_000],
  13: ['invocation-count-for-turbofan', 3_000, 60_000],
};
const setting = settings[process.versions.v8.split('.')[0] ?? ''];
let isPatient = false;

function set(patient: boolean): void {
  if (!setting) return;
  isPatient = patient;
  process.getBuiltinModule('node:v8').setFlagsFromString(`--${setting[0]}=${setting[patient ? 2 : 1]}`);
}

/** Code that is really hot is still optimised, a few milliseconds later. */
export function optimiseLater(): void {
  set(true);
}

/** V8 refuses stored bytecode, Node's own included, unless every flag is as it was when that was made. */
export function withUsualFlags<Result>(work: () => Result): Result {
  if (!isPatient) return work();
  set(false);
  try {
    return work();
  } finally {
    set(true);
  }
}
