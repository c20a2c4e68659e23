import type { InputLog } from './inputs.js';

/** Something that loads here, although Node would refuse it. */
export interface Finding {
  code: string;
  message: string;
  /** `path:line:column` */
  place: string | undefined;
}

export function listFindings(log: InputLog): Finding[] {
  return [...log.units].flatMap(({ module, compiled }) =>
    (compiled.findings ?? []).map(({ code, message, line, column }) => ({
      code,
      message,
      place: `${module.file}:${line}:${column}`,
    })),
  );
}
