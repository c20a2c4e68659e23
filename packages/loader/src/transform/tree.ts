import type { OxcError, Program } from 'oxc-parser';
import { library } from '../platform/libraries.js';
import type { JavaScript } from './compiled.js';
import { type Links, readLinks } from './links.js';
import { type Scan, scan } from './scan.js';
import type { Settings } from './settings.js';
import { firstError } from './syntax.js';

/** A JavaScript module, parsed. */
export interface Tree extends JavaScript {
  program: Program;
  scan: Scan;
  links: Links;
  /** How the names that we add begin. It shows in messages such as "x is not a function". */
  prefix: string;
}

const PREFIX = '__tapstack_';

/** The variable that holds a default export without a name. */
export function defaultName(prefix: string): string {
  return `${prefix}export_default__`;
}

function prefixFor(code: string): string {
  let prefix = PREFIX;
  while (new RegExp(`${prefix}(?:import|export|dynamic|open|own)_`).test(code)) prefix += '_';
  return prefix;
}

/** Parses as a module, or else as CommonJS if the file may be that. `check` also finds undeclared exports and the like. */
export function parseTree(javascript: JavaScript, settings: Settings, check: boolean): Tree | OxcError {
  const { code } = javascript;
  const parse = (sourceType: 'module' | 'commonjs'): Program | OxcError => {
    const options = { lang: 'js', sourceType, preserveParens: false, showSemanticErrors: check } as const;
    const result = library('oxc-parser').parseSync('', code, options);
    return firstError(result.errors) ?? result.program;
  };
  let program = parse('module');
  if (!('body' in program)) {
    const script = settings.module ? program : parse('commonjs');
    if (!('body' in script) || script.body.some(({ type }) => /^(?:Im|Ex)port.*Declaration/.test(type)))
      return program;
    program = script;
  }
  const prefix = prefixFor(code);
  return {
    ...javascript,
    program,
    scan: scan(program),
    links: readLinks(program, defaultName(prefix)),
    prefix,
  };
}
