import { existsSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { repositoryRoot } from '@tapstack/inlined/repository-root';
import { readText } from '@tapstack/loader/internal';
import type { CoverageMap } from 'istanbul-lib-coverage';
import writers from 'istanbul-lib-report';
import formats from 'istanbul-reports';
import { nameIn } from './choose-files.js';
import type { CoverageReporter } from './options.js';

/** The name of each format in istanbul, and its file, which is the one that CI services look for. */
const FILES = {
  lcov: ['lcovonly', 'lcov.info'],
  cobertura: ['cobertura', 'cobertura-coverage.xml'],
  clover: ['clover', 'clover.xml'],
  json: ['json', 'coverage-final.json'],
  'json-summary': ['json-summary', 'coverage-summary.json'],
} as const;

/** Writes the reports that are files, and gives their paths. */
export function writeReports(
  map: CoverageMap,
  root: string,
  folder: string,
  reporters: readonly CoverageReporter[],
): string[] {
  const dir = resolve(root, folder);
  const context = writers.createContext({ dir, coverageMap: map, sourceFinder: readText });
  // So that the reports of two packages in a monorepo don't name the same files.
  const projectRoot = repositoryRoot(root);
  const written: string[] = [];
  for (const [name, [format, file]] of Object.entries(FILES)) {
    if (!reporters.includes(name as CoverageReporter)) continue;
    formats.create(format, { file, projectRoot }).execute(context);
    written.push(join(dir, file));
  }
  if (reporters.includes('html')) {
    // An earlier report's pages would linger. Its sprite shows that the folder is one.
    if (existsSync(join(dir, 'html/sort-arrow-sprite.png'))) rmSync(join(dir, 'html'), { recursive: true });
    formats.create('html', { subdir: 'html' }).execute(context);
    written.push(join(dir, 'html/index.html'));
  }
  return written.map((path) => nameIn(root, path));
}
