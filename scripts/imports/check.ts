import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { allowed } from './allowed.js';
import { allowedFolders } from './folders.js';

type FolderRules = typeof allowedFolders;

/** The private package whose source the build copies into its users. Any package may import it. */
const INLINED = '@tapstack/inlined';
/** Copied in the same way, but only into the packages that have it in their row. */
const DIALECT = '@tapstack/dialect';

interface Manifest {
  private?: boolean;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

interface Source {
  path: string;
  text: string;
  /** Type imports too. */
  imports: string[];
}

function readSources(folder: string): Source[] {
  if (!existsSync(folder)) return [];
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.ts'),
  );
  return names.map((name) => {
    const text = readFileSync(join(folder, name), 'utf8');
    const imports = ts.preProcessFile(text, true, true).importedFiles.map((file) => file.fileName);
    return { path: join(folder, name), text, imports };
  });
}

const packageOf = (specifier: string): string => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
const folderOf = (name: string): string | undefined =>
  /^(?:@tapstack\/(.+)|(tapstack))$/.exec(name)?.slice(1).find(Boolean);
const target = (from: string, specifier: string): string =>
  resolve(dirname(from), specifier.replace(/\.js$/, '.ts'));

/** `typeof import(…)` names the type of a part that is loaded by name, so it is no edge. */
function edgesOf({ path, text, imports }: Source): string[] {
  const plain = text.replace(/typeof import\([^)]*\)/g, '');
  return imports
    .filter((name) => name.startsWith('.') && plain.includes(`'${name}'`))
    .map((name) => target(path, name));
}

function findCycle(sources: Source[]): string[] | undefined {
  const edges = new Map(sources.map((source) => [source.path, edgesOf(source)]));
  const cleared = new Set<string>();
  function visit(path: string, trail: string[]): string[] | undefined {
    if (trail.includes(path)) return [...trail.slice(trail.indexOf(path)), path];
    if (cleared.has(path)) return undefined;
    for (const next of edges.get(path) ?? []) {
      const cycle = visit(next, [...trail, path]);
      if (cycle) return cycle;
    }
    cleared.add(path);
    return undefined;
  }
  return sources.map(({ path }) => visit(path, [])).find(Boolean);
}

/** The development dependencies that the build bundles: `@tapstack/inlined`, and those named in `noExternal`. */
function bundledBy(home: string, { devDependencies = {} }: Manifest): string[] {
  const config = join(home, 'tsup.config.ts');
  const text = existsSync(config) ? readFileSync(config, 'utf8') : '';
  const lists = [...text.matchAll(/noExternal\b[^[\n]*\[([^\]]*)\]/g)].map(([, list]) => list).join();
  return Object.keys(devDependencies).filter(
    (name) => name === INLINED || name === DIALECT || lists.includes(`'${name}'`),
  );
}

function checkFolders(
  packages: string,
  folder: string,
  sources: Source[],
  rows: FolderRules[string],
): string[] {
  const topFolder = (path: string): string => {
    const [first = '', ...rest] = relative(join(packages, folder, 'src'), path).split(sep);
    return rest.length > 0 ? first : '.';
  };
  const faults = new Set<string>();
  for (const source of sources) {
    const from = topFolder(source.path);
    if (from === '.') continue;
    const row = rows[from];
    if (!row) faults.add(`${folder}/src/${from} has no row in scripts/imports/folders.ts.`);
    for (const path of edgesOf(source)) {
      const to = topFolder(path);
      if (!row || to === from || row.includes(to)) continue;
      faults.add(
        `${relative(packages, source.path)} imports ${relative(packages, path)}, which ${from}/ may not use.`,
      );
    }
  }
  return [...faults];
}

function checkPackage(packages: string, folder: string, folderRules: FolderRules): string[] {
  const home = join(packages, folder);
  const manifest: Manifest = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
  const installed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  const declared = [...installed, ...bundledBy(home, manifest)];
  const sources = readSources(join(home, 'src'));
  const mayImport = (other: string): boolean =>
    other === folderOf(INLINED) || (allowed[folder]?.includes(other) ?? manifest.private === true);
  const rows = folderRules[folder];
  const faults = rows ? checkFolders(packages, folder, sources, rows) : [];
  if (installed.includes(INLINED))
    faults.push(`${folder} must declare ${INLINED} in devDependencies, since it is never published.`);
  for (const { path, imports } of sources) {
    for (const specifier of imports) {
      const fault = (what: string): number =>
        faults.push(`${relative(packages, path)} imports ${specifier}, ${what}.`);
      const name = packageOf(specifier);
      const ours = folderOf(name);
      if (specifier.startsWith('.')) {
        if (!target(path, specifier).startsWith(home + sep)) fault('which is outside its package');
      } else if (ours && !mayImport(ours)) fault(`which ${folder} may not use`);
      else if (!isBuiltin(specifier) && !specifier.startsWith('node:') && !declared.includes(name)) {
        fault('which its package.json does not declare');
      }
    }
  }
  // By its quoted name, since a dependency that loads on demand has no import statement.
  const isUsed = (name: string): boolean =>
    sources.some(({ text }) => text.includes(`'${name}'`) || text.includes(`'${name}/`));
  for (const name of declared)
    if (!isUsed(name)) faults.push(`${folder} declares ${name}, but does not import it.`);
  const cycle = findCycle(sources);
  if (cycle) faults.push(`An import cycle: ${cycle.map((path) => relative(packages, path)).join(' → ')}`);
  return faults;
}

/** Says where a package imports what it may not or has not declared, declares what it doesn't use, or has a cycle. */
export function checkImports(packages: string, folderRules = allowedFolders): string[] {
  const folders = readdirSync(packages).filter((folder) =>
    existsSync(join(packages, folder, 'package.json')),
  );
  return folders.flatMap((folder) => checkPackage(packages, folder, folderRules));
}
