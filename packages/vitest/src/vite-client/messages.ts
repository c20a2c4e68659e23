// What a worker and its Vite thread say to each other.
import type { MessagePort } from 'node:worker_threads';
import type { ConfigAddress, Target, VitestInstall } from '../project/options.js';

export interface ThreadData {
  address: ConfigAddress;
  install: VitestInstall;
  cacheDir: string;
  port: MessagePort;
  /** The thread sets its first element once an answer is on the port. */
  signal: Int32Array;
}

export interface Compiled {
  code: string;
  map: { mappings: string } | null;
}

/** Each request, with its result. */
export interface Service {
  resolve(target: Target, specifier: string, importer: string): string | undefined;
  load(target: Target, id: string): Compiled | undefined;
  transform(target: Target, code: string, id: string): Compiled;
  /** Calls an option of the root config that is a function. */
  callOption(name: string, values: unknown[]): unknown;
}

export interface Request {
  method: keyof Service;
  values: unknown[];
}

export interface Answer {
  result?: unknown;
  error?: { message: string; place?: string | undefined };
  /** What was read to find the result. */
  inputs: string[];
}
