// The worker's side of the front end.
import type { CreateExtension } from '@tapstack/runner/extension';
import type { JestOptions } from './config/options.js';
import { JestFile } from './run/jest-file.js';
import { type FilePlan, JestProject } from './run/jest-project.js';

/** As in Jest. The test's own frame may lie under many of a library's. */
const STACK_FRAMES = 100;

export const createExtension: CreateExtension<JestOptions> = (settings, options) => {
  Error.stackTraceLimit = STACK_FRAMES;
  process.env.JEST_WORKER_ID = process.env.TAPSTACK_WORKER_ID ?? '1';
  const project = new JestProject(settings, options);
  // The worker asks for a file's loader first, then for its policy, and then runs it.
  let plan: FilePlan;
  let file: JestFile;
  return {
    loaderFor(path) {
      plan = project.planFor(path);
      return plan.loader;
    },
    policy(context) {
      file = new JestFile(project, plan, context);
      project.current = file;
      return file.policy;
    },
    loadFile: () => file.load(),
    afterTests: (_, ending) => file.tearDown(ending),
    afterFile() {
      file.close();
      project.libraries.save();
    },
  };
};
