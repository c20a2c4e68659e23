import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { peers, type RunnerName, runners, tapstackHome } from './runners.js';
import { type Shape, TESTS_PER_FILE } from './suite.js';

/** One runner's copy of a suite. It lies below the peers, so that it finds them. */
export class Project {
  readonly folder: string;
  readonly env: NodeJS.ProcessEnv;

  constructor(
    readonly name: RunnerName,
    private readonly shape: Shape,
    build = tapstackHome,
  ) {
    this.folder = join(
      peers.folder,
      'suites',
      `${name.replace(/\W+/g, '-')}-${shape.files}${shape.heavy ? '-heavy' : ''}`,
    );
    rmSync(this.folder, { recursive: true, force: true });
    runners[name].write(this.folder, shape);
    this.clearCaches();
    symlinkSync(build, join(this.folder, 'node_modules/tapstack'));
    // NODE_EXTRA_CA_CERTS slows each start of Node, and the others would change what is printed.
    const { NODE_EXTRA_CA_CERTS, NODE_OPTIONS, CI, FORCE_COLOR, ...env } = process.env;
    // tsx and Jest keep their caches in the temporary folder.
    this.env = { ...env, NO_COLOR: '1', TMPDIR: join(this.folder, 'node_modules/.tmp') };
  }

  clearCaches(): void {
    for (const name of ['.cache', '.vite', '.tmp'])
      rmSync(join(this.folder, 'node_modules', name), { recursive: true, force: true });
    mkdirSync(join(this.folder, 'node_modules/.tmp'), { recursive: true });
  }

  /** The milliseconds of one whole process. */
  time(): number {
    const runner = runners[this.name];
    const [program, ...args] = runner.command(this.folder);
    const start = performance.now();
    const run = spawnSync(program, args, {
      cwd: this.folder,
      env: this.env,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    const ms = performance.now() - start;
    const output = stripVTControlCharacters(`${run.stdout}${run.stderr}`);
    if (run.status !== 0 || Number(runner.passed.exec(output)?.[1]) !== this.shape.files * TESTS_PER_FILE) {
      throw new Error(
        `${this.name} did not pass the suite in ${this.folder}:\n${run.error ?? output.slice(-2_000)}`,
      );
    }
    return ms;
  }
}
