/** What went wrong, for programs. */
export type ReportErrorCode =
  | 'REPORT_UNKNOWN'
  | 'REPORT_BAD_OPTION'
  | 'REPORT_UNWRITABLE'
  | 'REPORT_UNREADABLE'
  | 'REPORT_DAMAGED'
  | 'REPORT_NEWER_FORMAT';

/** Every error that this package raises. */
export interface ReportError extends Error {
  readonly code: ReportErrorCode;
  /** The file or folder that it is about. */
  readonly path?: string;
  /** The line of a `json` report that could not be read, counted from 1. */
  readonly line?: number;
}

export function reportError(
  code: ReportErrorCode,
  message: string,
  { cause, ...where }: { path?: string; line?: number; cause?: unknown } = {},
): ReportError {
  const error = new Error(message, cause === undefined ? undefined : { cause });
  return Object.assign(error, { name: 'ReportError', code }, where);
}

export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

const reasons: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EEXIST: 'a file stands where a folder is needed',
  ENOTDIR: 'a file stands where a folder is needed',
  EISDIR: 'it is a folder',
  ENOENT: 'it does not exist',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

export function reasonOf(error: unknown): string {
  const code = systemCode(error);
  if (code && reasons[code]) return `${reasons[code]} (${code})`;
  return error instanceof Error ? error.message : String(error);
}

export function unwritable(path: string, cause: unknown): ReportError {
  return reportError(
    'REPORT_UNWRITABLE',
    `The report can't be written to ${path}: ${reasonOf(cause)}. Fix that, or send the report elsewhere.`,
    { path, cause },
  );
}
