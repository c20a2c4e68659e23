import { pathToFileURL } from 'node:url';
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { SourceMaps } from './source-map.js';

/** The comment that lets a debugger show the source, with all the maps folded into one. `headLines` come before the mapped code. */
export function inlineMap(
  file: string,
  source: string,
  [first = '', ...rest]: string[],
  headLines = 0,
): string {
  const earlier = new SourceMaps(rest);
  const lines = decode(first).map((segments) =>
    segments.flatMap(([generated, , line, column]): SourceMapSegment[] => {
      const at = line === undefined ? undefined : earlier.find(line + 1, (column ?? 0) + 1);
      return at ? [[generated, 0, at.line - 1, at.column - 1]] : [];
    }),
  );
  const sources = [pathToFileURL(file).href];
  const map = JSON.stringify({
    version: 3,
    sources,
    sourcesContent: [source],
    names: [],
    mappings: ';'.repeat(headLines) + encode(lines),
  });
  // In two pieces, or a tool would take this line for the comment of our own bundle.
  return [
    '\n//# source',
    'MappingURL=data:application/json;base64,',
    Buffer.from(map).toString('base64'),
  ].join('');
}
