import { Script } from 'node:vm';
import { library } from '../platform/libraries.js';
import type { Compiled } from '../transform/compiled.js';

/** Stands for `import` in `import()`. It is as long, so no column moves. */
export const DYNAMIC_IMPORT = '$mport';

const MODULE_SYNTAX = /(?:^|[;}\s])(?:import\s*(?:[{*'".]|\s[\w$])|export\s*(?:[{*]|\s[a-z]))/;
const IMPORT_CALL = /\bimport\s*\(/g;
const COMMENT_LINE = /^\s*(?:\*|\/[/*])(?!.*\*\/)/;

function wrap(source: string): string {
  return `(function(exports,require,module,__filename,__dirname){\n${source.startsWith('#!') ? `//${source.slice(2)}` : source}\n})`;
}

/** As Node decides for a file whose package has no `type`: by whether it parses as CommonJS. */
export function isCommonJs(source: string): boolean {
  if (!MODULE_SYNTAX.test(source)) return true;
  try {
    new Script(wrap(source));
    return true;
  } catch {
    return false;
  }
}

/** Spares the parser the many files that have `import(` only in JSDoc. */
function mayCallImport(source: string): boolean {
  for (const { index } of source.matchAll(IMPORT_CALL)) {
    if (!COMMENT_LINE.test(source.slice(source.lastIndexOf('\n', index) + 1, index))) return true;
  }
  return false;
}

function redirectImports(source: string): string {
  if (!mayCallImport(source)) return source;
  const { dynamicImports } = library('oxc-parser').parseSync('module.cjs', source, {
    sourceType: 'commonjs',
  }).module;
  let code = '';
  for (const start of dynamicImports.map((call) => call.start).sort((first, second) => first - second)) {
    code += source.slice(code.length, start) + DYNAMIC_IMPORT;
  }
  return code + source.slice(code.length);
}

/** CommonJS as a function, with its text otherwise unchanged. The head takes a line of its own. */
export function plainCommonJs(source: string): Compiled {
  const code = wrap(redirectImports(source));
  return {
    format: 'commonjs',
    async: false,
    mixed: false,
    prefix: '',
    requests: [],
    exports: [],
    code,
    maps: [],
  };
}
