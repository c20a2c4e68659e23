const { sep } = process.getBuiltinModule('node:path');

/** Whether a path is the folder itself, or lies anywhere beneath it. It goes by the text alone. */
export const isInside = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
