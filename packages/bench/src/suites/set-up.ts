// Other people's code and tests stay outside the checkout, and are kept there between runs.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import picomatch from 'picomatch';
import type { Recipe } from './recipe.js';

export const suitesHome = join(realpathSync(tmpdir()), 'tapstack-suites');

export function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
}

function npm(folder: string, args: string[]): string {
  return execFileSync('npm', [...args, '--loglevel=error'], {
    cwd: folder,
    encoding: 'utf8',
    shell: process.platform === 'win32',
  }).trim();
}

function install(folder: string, manifest: object): void {
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
  npm(folder, ['install', '--legacy-peer-deps', '--ignore-scripts', '--no-audit', '--no-fund']);
}

/** Fills a folder, unless it was filled from the same inputs. An empty stamp, made by hand, fits any. */
function once(folder: string, inputs: unknown, fill: () => void): string {
  const stamp = join(folder, '.ready');
  if (existsSync(stamp) && digest(inputs).startsWith(readFileSync(stamp, 'utf8'))) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  fill();
  writeFileSync(stamp, digest(inputs));
  return folder;
}

/** A folder whose `node_modules` holds these packages. */
export function installOnce(packages: Record<string, string>): string {
  const folder = join(suitesHome, '.installs', digest(packages));
  return once(folder, packages, () => install(folder, { private: true, devDependencies: packages }));
}

/** Makes the recipe's project, and gives its folder. */
export function setUp({ name, package: published, devDependencies, files, remove }: Recipe): string {
  const folder = join(suitesHome, name);
  return once(folder, [published, devDependencies, files, remove], () => {
    const tarball = npm(folder, ['pack', published]);
    execFileSync('tar', ['xzf', tarball, '--strip-components=1'], { cwd: folder });
    rmSync(join(folder, tarball));
    const isRemoved = picomatch(remove);
    for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      if (isRemoved(path.replaceAll('\\', '/'))) rmSync(join(folder, path), { recursive: true, force: true });
    }
    const { scripts, jest, packageManager, ...kept } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    );
    install(folder, { ...kept, devDependencies });
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
  });
}

/** Makes a copy of the recipe's project with its fault in it, and gives the copy's folder. */
export function setUpBroken(recipe: Recipe): string {
  const { name, fault } = recipe;
  if (!fault) throw new Error(`The recipe ${name} has no "fault".`);
  const whole = setUp(recipe);
  const folder = join(suitesHome, `${name}-broken`);
  return once(folder, recipe, () => {
    const [installed, stamp] = [join(whole, 'node_modules'), join(whole, '.ready')];
    cpSync(whole, folder, { recursive: true, filter: (path) => path !== installed && path !== stamp });
    symlinkSync(installed, join(folder, 'node_modules'), 'junction');
    const text = readFileSync(join(folder, fault.file), 'utf8');
    if (!text.includes(fault.from)) throw new Error(`${fault.file} of ${name} has no "${fault.from}".`);
    writeFileSync(
      join(folder, fault.file),
      text.replace(fault.from, () => fault.to),
    );
  });
}
