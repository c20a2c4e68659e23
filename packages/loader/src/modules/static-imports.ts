import type { Mode } from '../seams/plugin.js';
import { modeOf, type Unit } from './unit.js';

export interface StaticImports {
  requests: { specifier: string; mode: Mode }[];
  /** An `import()` or a `require` has a computed specifier, or `require` is passed on. */
  unsure: boolean;
}

const LOADS = /(?:dynamic_import__|\$mport|\bimport|\brequire)/.source;
const NAMES =
  /\.(?:resolve|(?:import|require)(?:Actual|Mock)|mock|doMock|unstable_mockModule|createMockFromModule)/
    .source;
const CALL = new RegExp(`(?:(${LOADS})|${NAMES})\\)?\\(\\s*(?:(["'\`])([^"'\`\\\\\\n]*)\\2\\s*[,)])?`, 'g');

/** What a module asks for, as far as its text shows. It errs on the side of naming too much. */
export function staticImports(unit: Unit): StaticImports {
  const { form, compiled } = unit;
  const mode = modeOf(unit);
  const requests = compiled.requests.map(({ specifier }) => ({ specifier, mode }));
  if (form === 'json') return { requests, unsure: false };
  let unsure = /\bcreateRequire\b/.test(compiled.code) && !/\brequire\s*=/.test(compiled.code);
  for (const [, loads, , specifier] of compiled.code.matchAll(CALL)) {
    if (!specifier || specifier.includes('${')) unsure ||= loads !== undefined;
    else requests.push({ specifier, mode: loads ? (loads === 'require' ? loads : 'import') : mode });
  }
  return { requests, unsure };
}
