import { isRecord } from '@tapstack/inlined/is-record';
import { decodeLossy } from '@tapstack/inlined/text';
import { MutationError } from '../problems/errors.js';
import { inOrder, type Report } from './schema.js';

const { readFileSync } = process.getBuiltinModule('node:fs');

function refuse(message: string): never {
  throw new MutationError('MUTATE_BAD_REPORTS', message);
}

function read(path: string): Report {
  try {
    const report: Report = JSON.parse(decodeLossy(readFileSync(path)));
    if (
      report.framework?.name === 'tapstack' &&
      [report.config, report.files, report.testFiles].every(isRecord)
    )
      return report;
  } catch (error) {
    refuse(`${path} can't be read as a report of tapstack mutate: ${(error as Error).message}`);
  }
  return refuse(`${path} is not a report of tapstack mutate.`);
}

/** A score from some of the shards, or from shards of different sources, would look like a true one. */
function checkShards(paths: string[], reports: Report[]): void {
  const shards = reports.map(({ config }) => config.shard ?? { index: 1, total: 1, suite: '' });
  const [{ total, suite }] = shards as [(typeof shards)[number]];
  for (const [at, shard] of shards.entries()) {
    if (shard.total !== total || shard.suite !== suite)
      refuse(`${paths[0]} and ${paths[at]} are not shards of the same mutants.`);
    const first = shards.findIndex(({ index }) => index === shard.index);
    if (first < at) refuse(`${paths[first]} and ${paths[at]} are both shard ${shard.index}/${total}.`);
  }
  for (let index = 1; index <= total; index++)
    if (!shards.some((shard) => shard.index === index))
      refuse(`The report of shard ${index}/${total} is missing.`);
}

/** Joins the json reports of all the shards of a run. */
export function mergeReports(paths: string[]): Report {
  const reports = paths.map(read);
  checkShards(paths, reports);
  const files: Report['files'] = {};
  for (const [name, file] of reports.flatMap((report) => Object.entries(report.files)))
    files[name] = { ...file, mutants: [...(files[name]?.mutants ?? []), ...file.mutants] };
  const config = {
    allTests: reports.every(({ config }) => config.allTests),
    changed: reports.some(({ config }) => config.changed),
    reused: reports.reduce((sum, { config }) => sum + config.reused, 0),
  };
  const testFiles = Object.assign({}, ...reports.map((report) => report.testFiles));
  return inOrder({ ...(reports[0] as Report), config, files, testFiles });
}
