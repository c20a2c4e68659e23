import { relative } from 'node:path';
import type { GlobalConfig, JestInstall, ProjectConfig } from './options.js';
import { COVERAGE_REPORTERS, coverageReporterNames } from './run-options.js';

const OLDEST = 29;
const BUILT_IN_REPORTERS = ['default', 'summary', 'github-actions', 'agent'];

/** The package that a path lies in, or else the path from here. */
function nameOf(path: string): string {
  const slashed = path.replaceAll('\\', '/');
  return /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(slashed)?.[1] ?? relative('.', path);
}

/** Such a project's files are no tests: its runner may lint them, for one. */
export function hasOwnRunner({ runner }: ProjectConfig): boolean {
  return nameOf(runner) !== 'jest-runner';
}

function ofProject(config: ProjectConfig): (string | false | undefined)[] {
  const { runner, testRunner, runtime, dependencyExtractor, haste, detectLeaks } = config;
  return [
    hasOwnRunner(config) && `"runner" (${nameOf(runner)}) is not supported, so its project did not run.`,
    nameOf(testRunner) !== 'jest-circus' &&
      `"testRunner" (${nameOf(testRunner)}) is not used: tests follow the rules of jest-circus.`,
    runtime && '"runtime" is not used.',
    dependencyExtractor && '"dependencyExtractor" is not used.',
    haste.hasteImplModulePath && '"haste.hasteImplModulePath" is not used.',
    detectLeaks && '"detectLeaks" is not used.',
  ];
}

/** A sentence for each option of the config that has no effect here. */
export function unhonoured(
  globalConfig: GlobalConfig,
  configs: ProjectConfig[],
  install: JestInstall,
): string[] {
  const {
    reporters = [],
    testSequencer,
    testResultsProcessor,
    filter,
    notify,
    watchPlugins = [],
    bail,
  } = globalConfig;
  const others = reporters
    .filter(([name]) => !BUILT_IN_REPORTERS.includes(name))
    .map(([path]) => nameOf(path));
  const coverage = coverageReporterNames(globalConfig).filter(
    (name) => !Object.hasOwn(COVERAGE_REPORTERS, name),
  );
  const sentences = [
    others.length > 0 && `"reporters" (${others.join(', ')}) is not used. Choose ours with --reporter.`,
    coverage.length > 0 && `"coverageReporters" (${coverage.join(', ')}) is not used.`,
    nameOf(testSequencer) !== '@jest/test-sequencer' &&
      '"testSequencer" is not used: slow files start first.',
    testResultsProcessor && '"testResultsProcessor" is not used. Read the results from --reporter json.',
    filter && '"filter" is not used.',
    notify && '"notify" is not used.',
    watchPlugins.length > 0 && '"watchPlugins" is not used.',
    bail > 1 && `"bail" stops at the first failure, not after ${bail}.`,
    ...configs.flatMap(ofProject),
  ];
  const messages = [...new Set(sentences)].flatMap((sentence) =>
    sentence ? `Jest's option ${sentence}` : [],
  );
  if (install.major >= OLDEST) return messages;
  return [
    `Jest ${install.major} is installed, and its tests run by the rules of Jest ${OLDEST}.`,
    ...messages,
  ];
}
