import type { OxcError } from 'oxc-transform';
import { library } from '../libraries.js';
import { COUNTERS, type Compiled, type Export, type Request } from './compiled.js';
import type { Settings } from './settings.js';
import { firstError, parses } from './syntax.js';

/*
 * oxc's module runner transform points each use of an import at a namespace, and opens the code with a fixed
 * form of statement for each import and export. We take those statements out, so that the linker, not a chain
 * of awaits, decides what runs when. What is left becomes a generator: it hands over a way to bind its imports
 * and a getter for each export, yields, and runs its body when it is resumed.
 */
const THEIRS = '__vite_ssr_';
/** As long as theirs, so no column moves. It shows in messages such as "x is not a function". */
const OURS = '__tapstack_';
const PARAMETERS = `${THEIRS}dynamic_import__,${THEIRS}import_meta__,${COUNTERS},require,__filename,__dirname`;
const TEXT = /"(?:[^"\\]|\\.)*"/.source;
const IMPORT = new RegExp(
  `^const __vite_ssr_import_(\\d+)__ = await __vite_ssr_import__\\((${TEXT})(?:, \\{ importedNames: (\\[(?:${TEXT}|[\\s,])*\\]) \\})?\\);$`,
  'gm',
);
const EXPORT = new RegExp(
  `^Object\\.defineProperty\\(__vite_ssr_exports__, (${TEXT}), \\{\\n.*\\n.*\\n.*\\n\\t\\treturn (.*);\\n\\t\\}\\n\\}\\);$`,
  'gm',
);
const EXPORT_ALL = /^__vite_ssr_exportAll__\(__vite_ssr_import_(\d+)__\);$/gm;
const FORWARD = /^__vite_ssr_import_(\d+)__(?:\.(.+)|\[(.+)\])?$/;
const DEFAULT_AND_STAR = /^import ([^\s,{]+), (\* as \S+) (from .*;)$/gm;
const USES_COMMONJS = /(?<![\w$.])(?:module\.exports\b|exports(?:\.[\w$]+|\[.*\]) = )/;

export interface Rewritten {
  body: string;
  maps: string[];
  error?: OxcError;
}

export function rewriteImports(code: string, asModule: boolean): Rewritten {
  if (!/\b(?:import|export)\b/.test(code)) return { body: code, maps: [] };
  // oxc loses the default import of `import a, * as b`, so give it two statements.
  const splits = new Map<string, string>();
  const input = code.replace(DEFAULT_AND_STAR, (whole, first, second, from) => {
    const split = `import ${first} ${from}\t \timport ${second} ${from}`;
    splits.set(split, whole);
    return split;
  });
  const name = asModule ? 'module.mjs' : 'module.cjs';
  const result = library('oxc-transform').moduleRunnerTransformSync(name, input, { sourcemap: true });
  let body = result.code;
  // One that is still there was text in a template, not a statement.
  for (const [split, whole] of splits) body = body.replaceAll(split, () => whole);
  return { body, maps: [result.map?.mappings ?? ''], error: firstError(result.errors) };
}

function blank(statement: string): string {
  return statement.replace(/[^\n]+/g, '');
}

/** A hoisted `export default function () {}` came out as a constant. The padding keeps the columns. */
function hoistDefault(body: string): string {
  return body.replace(
    /^const (__vite_ssr_export_default__) = ((?:async )?function\*?) ?(?=\()/m,
    (whole, name, kind) => `${kind} ${name}`.padEnd(whole.length),
  );
}

/** Metadata may name a class that an import cycle has yet to define. TypeScript's CommonJS takes that for `Object`. */
function guardMetadata(body: string): string {
  return body.replace(
    /typeof (__vite_ssr_import_\d+__\.[\w$.]+) === "undefined"/g,
    '(()=>{try{return typeof $1 === "undefined"}catch{return true}})()',
  );
}

/** Inside a static block `await` is reserved, so code that awaits outside its functions doesn't parse there. */
function awaitsAtTop(body: string): boolean {
  return /\bawait\b/.test(body) && !parses(`(class{static{${body}\n}})`);
}

export function toFunction(
  transpiled: string,
  rewritten: string,
  settings: Settings,
): Omit<Compiled, 'maps'> {
  const requests: Request[] = [];
  const exports: Export[] = [];
  const getters = new Map<string, string>();
  let body = rewritten
    .replace(/^#!.*/, '')
    .replace(IMPORT, (statement, index, specifier, names) => {
      requests[Number(index)] = { specifier: JSON.parse(specifier), names: names && JSON.parse(names) };
      return blank(statement);
    })
    .replace(EXPORT_ALL, (_statement, index) => {
      (requests[Number(index)] as Request).star = true;
      return '';
    })
    .replace(EXPORT, (statement, quoted, value) => {
      const [, index, plain, computed] = FORWARD.exec(value) ?? [];
      const name: string = JSON.parse(quoted);
      const original: string | undefined = computed === undefined ? plain : JSON.parse(computed);
      exports.push(
        index === undefined ? [name] : original === undefined ? [name, +index] : [name, +index, original],
      );
      getters.set(name, `()=>${value}`);
      return blank(statement);
    });
  exports.sort(([first], [second]) => (first < second ? -1 : 1));
  if (/^export default (?:async )?function\*? ?\(/m.test(transpiled)) body = hoistDefault(body);
  if (settings.decoratorMetadata) body = guardMetadata(body);

  const hasModuleSyntax = requests.length + exports.length > 0 || body.includes(`${THEIRS}import_meta__`);
  const mayBeCommonjs = !settings.module && !hasModuleSyntax;
  const async = awaitsAtTop(body) && !(mayBeCommonjs && parses(`(function(){${body}\n})`));
  const prefix = transpiled.includes(THEIRS) ? THEIRS : OURS;
  const parameters = `${PARAMETERS}${settings.module ? '' : ',module,exports'}`;
  const named = (code: string): string => `(function(${parameters}){${code}\n})`.replaceAll(THEIRS, prefix);
  if (mayBeCommonjs && !async) {
    const code = named(`${settings.typescript ? '"use strict";' : ''}\n${body}`);
    return { format: 'commonjs', async, mixed: false, prefix, requests, exports, code };
  }

  const variables = requests.map((_request, index) => `${THEIRS}import_${index}__`);
  const cases = variables.map((variable, index) => `case ${index}:${variable}=n;break;`).join('');
  const declared = variables.length > 0 ? `var ${variables};` : '';
  // In parentheses, V8 compiles it at once instead of parsing it twice.
  const head = `"use strict";return(${async ? 'async ' : ''}function*(${THEIRS}open__){${declared}`;
  const code = named(
    `${head}${THEIRS}open__((i,n)=>{switch(i){${cases}}},${exports.map(([name]) => getters.get(name))});yield;\n${body}\n})`,
  );
  const exportsNothing = exports.length === 0 && !requests.some((request) => request.star);
  const mixed = !settings.module && exportsNothing && USES_COMMONJS.test(body);
  return { format: 'module', async, mixed, prefix, requests, exports, code };
}
