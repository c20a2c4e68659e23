import type { EnvironmentSpec } from '../../protocol/messages.js';
import type { CreateExtension } from '../extension.js';
import { installWindow } from './globals.js';
import { type OpenWindow, openWindow } from './window.js';

const { nextTick } = process;

interface Page {
  addEventListener(type: 'error', listener: (event: ErrorEvent) => void): void;
}

interface ErrorEvent {
  error: unknown;
  defaultPrevented: boolean;
}

/** A page would only print what an event listener throws. Unless a handler prevents that, it fails the test. */
function reportErrors(page: Page): void {
  page.addEventListener('error', (event) =>
    // What a microtask throws has lost its owner by the time that Node reports it.
    nextTick(() => {
      if (event.error !== undefined && !event.defaultPrevented) throw event.error;
    }),
  );
}

/** Gives each of tapstack's own test files a new page. */
export const createExtension: CreateExtension = (_, spec) => {
  const { name, options } = spec as EnvironmentSpec;
  if (name === 'node') return {};
  let page: OpenWindow | undefined;
  let uninstall: (() => void) | undefined;
  return {
    beforeFile(file) {
      page = openWindow(file, name, options);
      reportErrors(page.window as unknown as Page);
      uninstall = installWindow(page.window, page.dom);
    },
    async afterTests() {
      await page?.close();
      page = undefined;
    },
    afterFile() {
      uninstall?.();
      uninstall = undefined;
    },
  };
};
