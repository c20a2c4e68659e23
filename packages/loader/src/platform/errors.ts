export type LoadErrorCode =
  | 'LOAD_SYNTAX'
  | 'LOAD_NO_EXPORT'
  | 'LOAD_UNKNOWN_TYPE'
  | 'LOAD_ASYNC_REQUIRE'
  | 'LOAD_BAD_CONFIG'
  | 'LOAD_PLUGIN'
  | 'LOAD_BAD_IMPORT';

/** A module could not be found, read or linked. */
export class LoadError extends Error {
  override readonly name = 'LoadError';
  /** A failed look-up carries Node's own code, which programs test for when a module is optional. */
  readonly code: LoadErrorCode | 'MODULE_NOT_FOUND' | 'ERR_MODULE_NOT_FOUND';
  /** `/abs/path:line:column` */
  place: string | undefined;

  constructor(code: LoadError['code'], message: string, place?: string) {
    super(message);
    this.code = code;
    this.place = place;
  }
}

export function placeAt(file: string, text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|[\n\r\u2028\u2029]/);
  return `${file}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`;
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Where a source asks for a module, or for one name from it. */
export function placeOfImport(
  file: string,
  source: string,
  specifier: string,
  name?: string,
): string | undefined {
  const request = new RegExp(
    `(?<=\\b(?:from|import|require)[\\s(]*)['"\`]${escapeRegExp(specifier)}['"\`]`,
    'g',
  );
  const offsets = [...source.matchAll(request)].map((match) => match.index);
  if (name !== undefined) {
    const word = new RegExp(`(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`);
    for (const end of offsets) {
      const start = [...source.slice(0, end).matchAll(/\b(?:import|export)\b/g)].at(-1)?.index ?? 0;
      const found = source.slice(start, end).search(word);
      if (found >= 0) return placeAt(file, source, start + found);
    }
  }
  return offsets[0] === undefined ? undefined : placeAt(file, source, offsets[0]);
}
