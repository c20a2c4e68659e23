import { checkOptions, checkWhole } from '../options.js';

export interface Limits {
  /** The most connections at a time. Default 4. */
  size: number;
  /** The most requests that may wait for a connection. Default 10,000. */
  queueLimit: number;
  /** Milliseconds after which an unused connection is closed. Default 10,000. */
  idleTimeout: number;
  /** Milliseconds that requests wait while every connection is held and none is used. Default 10,000. */
  stallTimeout: number;
}

export interface PoolOptions extends Partial<Limits> {
  /** Lets `getPool` and workers find the pool. */
  name?: string;
}

export function limitsOf(options: PoolOptions): Limits {
  checkOptions(options, ['size', 'name', 'queueLimit', 'idleTimeout', 'stallTimeout'], 'createPool');
  return {
    size: checkWhole(options.size ?? 4, 'size', 1, 1000),
    queueLimit: checkWhole(options.queueLimit ?? 10_000, 'queueLimit', 0),
    idleTimeout: checkWhole(options.idleTimeout ?? 10_000, 'idleTimeout', 1),
    stallTimeout: checkWhole(options.stallTimeout ?? 10_000, 'stallTimeout', 1),
  };
}
