import type { Reporter } from '@tapstack/contracts';
import { suggestion } from '@tapstack/inlined/nearest';
import { createReporter, type ReporterName, reporterNames } from '@tapstack/report';
import { loadOwnModule } from '@tapstack/runner/internal';
import type { Config } from '../config.js';
import { UsageError, whyNotLoaded } from './usage-error.js';

const { existsSync } = process.getBuiltinModule('node:fs');
const { resolve } = process.getBuiltinModule('node:path');

interface Choice {
  name: string;
  path?: string | undefined;
}

export interface Reporting {
  /** Standard output carries a format for programs, so nothing else may be printed there. */
  forPrograms: boolean;
  /** Each reporter serves one run. */
  open(): Promise<Reporter[]>;
}

const isBuiltIn = (name: string): name is ReporterName => (reporterNames as readonly string[]).includes(name);
const prints = ({ name, path }: Choice): boolean => !path && !['html', 'tap-files', 'github'].includes(name);

function readChoice(text: string, folder: string): Choice {
  const [, name = '', path] = /^([^=]*)(?:=(.*))?$/s.exec(text) ?? [];
  if (path === '') throw new UsageError('BAD_REPORTER', `The reporter "${text}" needs a path after the =.`);
  if (isBuiltIn(name)) return { name, path: path && resolve(folder, path) };
  if (!/[./\\]/.test(name)) {
    throw new UsageError(
      'BAD_REPORTER',
      `There is no reporter "${name}". ${suggestion(name, reporterNames)}`,
    );
  }
  const file = resolve(folder, name);
  if (!existsSync(file)) throw new UsageError('BAD_REPORTER', `There is no reporter at ${file}.`);
  return { name: file, path: path && resolve(folder, path) };
}

/** The default export is a reporter, or a function or class that makes one from `{ path }`. */
async function loadReporter(root: string, { name, path }: Choice): Promise<Reporter> {
  let made: unknown;
  try {
    const { exports } = await loadOwnModule(root, name);
    made = exports.default ?? exports;
    if (typeof made === 'function') {
      made = /^class\b/.test(String(made)) ? Reflect.construct(made, [{ path }]) : await made({ path });
    }
  } catch (thrown) {
    throw new UsageError('BAD_REPORTER', `The reporter ${name} did not load: ${whyNotLoaded(thrown)}`);
  }
  if (typeof (made as Partial<Reporter> | undefined)?.report === 'function') return made as Reporter;
  throw new UsageError(
    'BAD_REPORTER',
    `${name} must export by default an object with a report(event) method, or a function that makes one.`,
  );
}

/** `folder` is what the paths in `config.reporters` are relative to. */
export function chooseReporters(config: Config, root: string, folder: string): Reporting {
  const { reporters = [], verbose, silent, slowest, tapVersion } = config;
  const ready = reporters.filter((reporter) => typeof reporter !== 'string');
  const choices = reporters
    .filter((reporter) => typeof reporter === 'string')
    .map((text) => readChoice(text, folder));
  const paths = choices.flatMap((choice) => choice.path ?? []);
  const twice = paths.find((path, index) => paths.indexOf(path) !== index);
  if (twice)
    throw new UsageError('BAD_REPORTER', `Two reporters would write to ${twice}. Give each its own path.`);
  if (!choices.some(prints)) choices.push({ name: 'pretty' });
  const forPrograms = choices.some((choice) => prints(choice) && choice.name !== 'pretty');
  if (
    process.env.GITHUB_ACTIONS === 'true' &&
    !forPrograms &&
    !choices.some(({ name }) => name === 'github')
  ) {
    choices.push({ name: 'github' });
  }
  // What people read comes last, so that it can say if another report could not be written.
  choices.sort((a, b) => Number(prints(a)) - Number(prints(b)));
  return {
    forPrograms,
    async open() {
      const opened = [...ready];
      for (const choice of choices) {
        const { name, path } = choice;
        opened.push(
          isBuiltIn(name)
            ? createReporter(name, { path, verbose, silent, slowest, tapVersion })
            : await loadReporter(root, choice),
        );
      }
      return opened;
    },
  };
}
