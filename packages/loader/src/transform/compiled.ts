/** One `import` or `export … from` statement. */
export interface Request {
  specifier: string;
  /** The names that it takes. Without them, it takes the whole namespace or nothing. */
  names?: string[];
  /** `export * from` */
  star?: boolean;
}

/** An export. One that comes from another module has that request's index, and its name there unless it is the namespace. */
export type Export = [name: string, request?: number, original?: string];

/** Something that runs here, although Node would refuse it. */
export interface Refusal {
  code: string;
  message: string;
  line: number;
  column: number;
}

/** A module as a function expression, with what the linker needs to know about it. It survives JSON. */
export interface Compiled {
  format: 'module' | 'commonjs';
  /** It has top-level await. */
  async: boolean;
  /** It has `import` statements, yet exports through `module.exports`. */
  mixed: boolean;
  /** How the names that we added to the code begin. */
  prefix: string;
  requests: Request[];
  exports: Export[];
  code: string;
  /** Source map `mappings`, one for each step, from the code back to the source. */
  maps: string[];
  /** The other files, missing paths and folder listings that the result depends on. */
  dependsOn?: string[];
  findings?: Refusal[];
}

/** JavaScript that still has its `import` and `export` statements. */
export interface JavaScript {
  code: string;
  maps: string[];
  dependsOn?: string[];
}
