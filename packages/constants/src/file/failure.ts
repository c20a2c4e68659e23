import { ConstantsError } from '../errors.js';

const NO_PERMISSION = 'there is no permission. Check the rights to the file and its folder';
const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full. Free some space',
  EDQUOT: 'the disk quota is used up. Free some space',
  EFBIG: "it would pass this process's limit on the size of a file. Raise the limit",
  EROFS: 'the disk is read-only. Choose another place',
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  ENOTDIR: 'a part of the path is a file, not a folder. Correct the path',
  ELOOP: 'its links go round in a circle. Correct them',
  EBUSY: "it can't be replaced. If it is mounted into a container, mount its folder instead",
};

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? '';
}

/** For `catch`: turns these failures into `undefined` and lets the others through. */
export function ignoring(...codes: string[]): (error: unknown) => undefined {
  return (error) => {
    if (!codes.includes(codeOf(error))) throw error;
    return undefined;
  };
}

function causeOf(error: unknown): string {
  if (process.platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error))) {
    return 'another program keeps it open, or there is no permission. Close that program, or check the rights';
  }
  return CAUSES[codeOf(error)] ?? (error as Error).message;
}

export function readFailure(path: string, cause: unknown): ConstantsError {
  if (cause instanceof ConstantsError) return cause;
  return new ConstantsError('STORE_READ_FAILED', `${path} can't be read: ${causeOf(cause)}.`, { cause });
}

export function writeFailure(path: string, cause: unknown): ConstantsError {
  if (cause instanceof ConstantsError) return cause;
  return new ConstantsError(
    'STORE_WRITE_FAILED',
    `${path} was not saved and is as it was: ${causeOf(cause)}.`,
    { cause },
  );
}
