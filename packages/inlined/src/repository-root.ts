function isWorkspace(folder: string): boolean {
  const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
  const { join } = process.getBuiltinModule('node:path');
  if (existsSync(join(folder, 'pnpm-workspace.yaml'))) return true;
  try {
    return /"workspaces"\s*:/.test(readFileSync(join(folder, 'package.json'), 'utf8'));
  } catch {
    return false;
  }
}

/**
 * The top of the checkout that holds `folder`, to which CI services take paths to be relative. Without Git, as
 * in a container's copy, it is the top of the workspace, or else `folder` itself.
 */
export function repositoryRoot(folder: string): string {
  const { existsSync } = process.getBuiltinModule('node:fs');
  const { dirname, join, resolve } = process.getBuiltinModule('node:path');
  const start = resolve(folder);
  const chain = [start];
  for (let at = start; dirname(at) !== at; at = dirname(at)) chain.push(dirname(at));
  return chain.find((each) => existsSync(join(each, '.git'))) ?? chain.find(isWorkspace) ?? start;
}
