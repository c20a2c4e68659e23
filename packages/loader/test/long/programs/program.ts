/** Files by name. One without an extension is TypeScript, and `main` exports `result`. */
export type Program = Record<string, string>;
export type Programs = Record<string, Program>;

/** A module that notes the order in which things run. */
export const LOG = `export const seen: unknown[] = []; export function log(x: unknown) { seen.push(x); }`;

/** A program of one file. */
export const alone = (main: string): Program => ({ main });
