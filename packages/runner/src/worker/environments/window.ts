import { RunnerError } from '../../problems/errors.js';
import type { FileContext } from '../extension.js';

type Options = Record<string, unknown>;

/** A new page of jsdom or happy-dom. */
export interface OpenWindow {
  readonly window: Record<string, unknown>;
  /** jsdom's `JSDOM` instance. */
  readonly dom?: unknown;
  /** Ends the page's timers and requests. */
  close(): unknown;
}

interface Jsdom {
  JSDOM: new (html: string, options: Options) => { window: Options & { close(): void } };
  VirtualConsole: new () => { forwardTo?(console: Console): void; sendTo?(console: Console): void };
}

interface HappyDom {
  GlobalWindow: new (options: Options) => Options & { happyDOM: { close(): Promise<void> } };
}

function openJsdom(
  { JSDOM, VirtualConsole }: Jsdom,
  { html = '<!DOCTYPE html>', ...options }: Options,
): OpenWindow {
  const virtualConsole = new VirtualConsole();
  // Version 27 renamed it.
  (virtualConsole.forwardTo ?? virtualConsole.sendTo)?.call(virtualConsole, console);
  const defaults = {
    url: 'http://localhost:3000',
    pretendToBeVisual: true,
    runScripts: 'dangerously',
    virtualConsole,
  };
  const dom = new JSDOM(String(html), { ...defaults, ...options });
  return { window: dom.window, dom, close: () => dom.window.close() };
}

function openHappyDom({ GlobalWindow }: HappyDom, options: Options): OpenWindow {
  // This kind of window shares Node's realm. Errors have to reach the runner rather than the page.
  const settings = { disableErrorCapturing: true, ...(options.settings as Options | undefined) };
  const window = new GlobalWindow({ url: 'http://localhost:3000', console, ...options, settings });
  return { window, close: () => window.happyDOM.close() };
}

/**
 * Opens a page. The library is loaded once for a process.
 *
 * @param from The file from which the library is found. The default is the test file.
 */
export function openWindow(
  file: FileContext,
  name: 'jsdom' | 'happy-dom',
  options: Options = {},
  from = file.path,
): OpenWindow {
  const require = process.getBuiltinModule('node:module').createRequire(from);
  let path: string;
  try {
    path = require.resolve(name);
  } catch {
    throw new RunnerError(
      'BAD_OPTION',
      `The environment "${name}" is not installed. Run: npm install -D ${name}`,
    );
  }
  file.noteGlobals();
  const library: Jsdom & HappyDom = require.cache[path]?.exports ?? file.keep(() => require(path));
  return name === 'jsdom' ? openJsdom(library, options) : openHappyDom(library, options);
}
