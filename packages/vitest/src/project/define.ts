import { VitestProjectError } from './errors.js';

const { runInThisContext } = process.getBuiltinModule('node:vm');

/** Evaluates one entry of Vite's `define`. */
export function valueOfDefine(name: string, code: string): unknown {
  try {
    return runInThisContext(`(${code})`);
  } catch (error) {
    throw new VitestProjectError(
      'VITEST_INVALID_CONFIG',
      `The define "${name}" is not valid: ${(error as Error).message}`,
    );
  }
}
