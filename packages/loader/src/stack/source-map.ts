import { basename } from 'node:path';
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { presortedDecodedMap, type TraceMap, traceSegment } from '@jridgewell/trace-mapping';
import type { CodeResult } from '../seams/plugin.js';

/** Both count from 1, as in a stack trace. */
export interface Position {
  line: number;
  column: number;
}

interface Step {
  lines: SourceMapSegment[][];
  map: TraceMap;
}

function stepOf(mappings: string): Step {
  const lines = decode(mappings);
  return { lines, map: presortedDecodedMap({ version: 3, names: [], sources: [''], mappings: lines }) };
}

/** The last mapping at or before a position; else the first on its line; else the last on an earlier line. */
function follow({ lines, map }: Step, { line, column }: Position): Position | undefined {
  const hasSource = (segment: readonly number[]): boolean => segment.length > 1;
  const exact = line >= 1 ? traceSegment(map, line - 1, Math.max(0, column - 1)) : null;
  let segment = exact && hasSource(exact) ? exact : lines[line - 1]?.find(hasSource);
  for (let above = Math.min(line - 2, lines.length - 1); !segment && above >= 0; above--) {
    segment = lines[above]?.findLast(hasSource);
  }
  return segment && { line: (segment[2] as number) + 1, column: (segment[3] as number) + 1 };
}

/** The `mappings` of each step that made a module's code, from the code back to the source. */
export class SourceMaps {
  readonly #steps: Step[];

  constructor(maps: string[]) {
    this.#steps = maps.map(stepOf);
  }

  find(line: number, column: number): Position | undefined {
    let position: Position | undefined = { line, column };
    for (const step of this.#steps) position &&= follow(step, position);
    return position;
  }
}

export function originalPosition(maps: string[], line: number, column: number): Position | undefined {
  return new SourceMaps(maps).find(line, column);
}

/** The mappings of a plugin's map that lead to `file`. A style sheet's map, say, also leads to what it includes. */
export function mappingsOf(map: NonNullable<CodeResult['map']>, file: string): string {
  const { mappings, sources = [] }: Exclude<typeof map, string> =
    typeof map !== 'string' ? map : map[0] === '{' ? JSON.parse(map) : { mappings: map };
  if (sources.length < 2) return mappings;
  const own = Math.max(
    0,
    sources.findIndex((source) => source?.replace(/\?.*/s, '').endsWith(basename(file))),
  );
  return encode(decode(mappings).map((segments) => segments.filter((segment) => segment[1] === own)));
}
