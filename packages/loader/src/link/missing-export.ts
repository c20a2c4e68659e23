import type { Unit } from '../modules/unit.js';
import { readTextIfThere } from '../platform/disk.js';
import { escapeRegExp, LoadError, placeOfImport } from '../platform/errors.js';
import { TYPESCRIPT } from '../resolve/resolver.js';

function word(name: string): RegExp {
  return new RegExp(`(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`);
}

/**
 * A transpiler sees one file at a time, so it keeps the import of a type that is only re-exported or named in
 * decorator metadata. TypeScript itself drops those, and so must we.
 */
export function couldBeType({ module, compiled }: Unit, index: number, name: string): boolean {
  if (!TYPESCRIPT.test(module.file)) return false;
  const variable = `${compiled.prefix}import_${index}__.${name}`;
  const use = word(variable);
  const [, ...body] = compiled.code.split('\n');
  return body.every((line) => !use.test(line) || line.includes(`typeof ${variable} === "undefined"`));
}

export function mentions({ module }: Unit, name: string): boolean {
  const source = readTextIfThere(module.file) ?? '';
  return (
    word(name).test(source) || /\bexport\s+type\s*\*/.test(source) || (name === 'default' && source === '')
  );
}

export function missingExport(
  unit: Unit,
  specifier: string,
  name: string,
  from: string,
  has: string[],
): LoadError {
  const { file } = unit.module;
  const listed =
    has.length > 12 ? `${has.slice(0, 12).join(', ')} and ${has.length - 12} more` : has.join(', ');
  return new LoadError(
    'LOAD_NO_EXPORT',
    `${from} has no export named "${name}", which ${file} imports from "${specifier}". It exports ${listed || 'nothing'}.`,
    placeOfImport(file, readTextIfThere(file) ?? '', specifier, name),
  );
}
