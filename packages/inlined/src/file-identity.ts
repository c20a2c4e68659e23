import type { RunEvent } from '@tapstack/contracts';

/** A test file of a run. Two projects may run the same file, so the path alone doesn't identify it. */
export interface FileIdentity {
  file: string;
  project?: string | undefined;
}

/** A key for maps. Without a project it is the path. */
export function fileKey({ file, project }: FileIdentity): string {
  return project ? `${file}\0${project}` : file;
}

/** The name that people see: `[web] src/a.test.ts`, or without a project the path. */
export function fileLabel({ file, project }: FileIdentity): string {
  return project ? `[${project}] ${file}` : file;
}

/** The files that a run announces, in its order. */
export function listedFiles({ files, projects }: Extract<RunEvent, { type: 'run:start' }>): FileIdentity[] {
  return files.map((file, at) => ({ file, project: projects?.[at] || undefined }));
}
