import { refuseArgument } from './errors.js';

export function pathOf(path: string | URL): string {
  if (typeof path === 'string' && path !== '') return path;
  if (path instanceof URL && path.protocol === 'file:')
    return process.getBuiltinModule('node:url').fileURLToPath(path);
  return refuseArgument('The path', path, "a file's path or a file: URL");
}

/** Node's reason, without the call and the path that it adds, which may be those of a temporary file. */
export function reasonOf(cause: unknown): string {
  return String((cause as Error)?.message ?? cause).replace(/, \w+ '.*$/s, '');
}
