import type { FileResult } from '@tapstack/contracts';
import { duration } from '@tapstack/inlined/duration';
import { fileLabel } from '@tapstack/inlined/file-identity';
import { fullName } from '@tapstack/inlined/full-name';
import type { Palette } from '../text/palette.js';
import { oneLine } from '../text/visible.js';

interface Timed {
  ms: number;
  name: string;
  place: string;
}

export interface Slowest {
  add(file: FileResult): void;
  lines(paint: Palette): string[];
}

export function slowestTests(count: number): Slowest {
  let kept: Timed[] = [];
  const trim = (): void => {
    kept = kept.sort((a, b) => b.ms - a.ms).slice(0, count);
  };
  return {
    add({ file, project, tests }) {
      for (const test of tests) {
        if (test.status !== 'passed' && test.status !== 'failed') continue;
        kept.push({
          ms: test.ms,
          name: fullName(test),
          place: fileLabel({ file: test.line > 0 ? `${file}:${test.line}` : file, project }),
        });
      }
      if (kept.length > count * 2) trim();
    },
    lines(paint) {
      trim();
      if (kept.length === 0) return [];
      const width = kept.reduce((most, { ms }) => Math.max(most, duration(ms).length), 0);
      const rows = kept.map(
        ({ ms, name, place }) =>
          `  ${paint.yellow(duration(ms).padStart(width))}  ${oneLine(name)}  ${paint.dim(oneLine(place))}`,
      );
      return ['', paint.bold('Slowest tests'), ...rows];
    },
  };
}
