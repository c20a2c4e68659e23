import type { Observer, Recorder } from './recorder.js';
import type { Recording } from './recording.js';

const fs = process.getBuiltinModule('node:fs');
const { resolve } = process.getBuiltinModule('node:path');
const { fileURLToPath } = process.getBuiltinModule('node:url');
const realPath = fs.realpathSync.native;
const { O_WRONLY, O_RDWR, O_CREAT, O_TRUNC } = fs.constants;

type Use = (recording: Recording, path: string, args: unknown[]) => void;

/** Undefined for a descriptor or a handle, whose file was recorded when it was opened. */
function pathOf(value: unknown): string | undefined {
  if (typeof value === 'string') return resolve(value);
  if (value instanceof Uint8Array) return resolve(Buffer.from(value).toString());
  // By shape, as Node does: under a DOM, `URL` may be another class.
  const href = (value as { href?: unknown } | null | undefined)?.href;
  return typeof href === 'string' ? fileURLToPath(href) : undefined;
}

const writes = (flags: unknown): boolean =>
  typeof flags === 'number'
    ? (flags & (O_WRONLY | O_RDWR | O_CREAT | O_TRUNC)) !== 0
    : typeof flags === 'string' && /[wa+]/.test(flags);

const read: Use = (recording, path) => recording.read(path);
const probe: Use = (recording, path) => recording.probe(path);
const stat: Use = (recording, path) => recording.stat(path);
const write: Use = (recording, path) => recording.write(path);
const open: Use = (recording, path, [, flags]) => (writes(flags) ? write : read)(recording, path, []);
const list: Use = (recording, path, [, options]) =>
  (options as { recursive?: boolean } | undefined)?.recursive
    ? recording.readTree(path, false)
    : recording.read(path);
const makeFolder: Use = (recording, path) => (fs.existsSync(path) ? probe : write)(recording, path, []);
const copy: Use = (recording, path) => recording.readTree(path, true);
const watch: Use = (recording, path) => recording.cannotFollow('watches', path);

/** What each function does with its first arguments. Streams go through `open`. */
const USES: Record<string, Use[]> = {
  access: [probe],
  appendFile: [write],
  chmod: [write],
  chown: [write],
  copyFile: [read, write],
  cp: [copy, write],
  exists: [probe],
  lchown: [write],
  link: [read, write],
  lstat: [(...args) => [stat, probe].forEach((use) => void use(...args))],
  lutimes: [write],
  mkdir: [makeFolder],
  open: [open],
  openAsBlob: [read],
  opendir: [list],
  readFile: [read],
  readdir: [list],
  readlink: [probe],
  realpath: [probe],
  rename: [write, write],
  rm: [write],
  rmdir: [write],
  stat: [stat],
  // What is read through the link would look like a part of the folder that holds it.
  symlink: [() => {}, (recording, path) => recording.cannotFollow('makes the link', path)],
  truncate: [write],
  unlink: [write],
  utimes: [write],
  watch: [watch],
  watchFile: [watch],
  writeFile: [write],
};

function observerOf(uses: Use[]): Observer {
  return (recording, args) => {
    for (const [at, use] of uses.entries()) {
      const path = pathOf(args[at]);
      if (path !== undefined) use(recording, path, args);
    }
  };
}

const makeTemporary: Observer = (recording, args) => {
  const note = (made: unknown): void => {
    const path = pathOf(made);
    if (path === undefined) return;
    recording.madeTemporary(path);
    // On macOS the temporary folder lies behind a link.
    recording.madeTemporary(realPath(path));
  };
  const callback = args.at(-1);
  if (typeof callback !== 'function') {
    return (result) => (result instanceof Promise ? void result.then(note).catch(() => {}) : note(result));
  }
  args[args.length - 1] = (error: unknown, made: unknown): void => {
    note(made);
    callback(error, made);
  };
};

/** Records what is read, looked for and written through `node:fs`. */
export function observeFileSystem(recorder: Recorder): void {
  const observers: [string, Observer][] = [
    ...Object.entries(USES).map(([name, uses]): [string, Observer] => [name, observerOf(uses)]),
    ['mkdtemp', makeTemporary],
    ['glob', (recording) => recording.cannotFollow('searches with fs.glob')],
  ];
  for (const owner of [fs.realpath, fs.realpathSync]) recorder.observe(owner, 'native', observerOf([probe]));
  for (const [name, observer] of observers) {
    recorder.observe(fs, name, observer);
    recorder.observe(fs, `${name}Sync`, observer);
    recorder.observe(fs.promises, name, observer);
  }
  recorder.observe(process, 'loadEnvFile', (recording, [path]) =>
    recording.read(pathOf(path) ?? resolve('.env')),
  );
}
