// What a worker and its transform thread say to each other.
import type { MessagePort } from 'node:worker_threads';
import type { ProjectConfig } from '../config/options.js';

export interface ThreadData {
  config: ProjectConfig;
  root: string;
  cacheDir: string;
  port: MessagePort;
  /** The thread sets it to 1 once its reply is in the port. */
  replied: Int32Array;
}

export interface TransformRequest {
  /** The position in the config's `transform`. */
  transformer: number;
  file: string;
  source: string;
  isModule: boolean;
  esmMode: boolean;
}

export interface Transformed {
  code: string;
  map: { mappings: string; sources?: string[] } | undefined;
  /** What decided the result, as the loader's `dependsOn` takes it. */
  inputs: string[];
}

export type TransformReply =
  Transformed | { error: string; line?: number | undefined; column?: number | undefined };
