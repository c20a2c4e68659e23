import { type FileContext, installWindow, openWindow } from '@tapstack/runner/extension';
import { VitestProjectError } from '../project/errors.js';
import type { Environment } from '../worker/library.js';

/** tapstack's own DOM, with Vitest's options and its default address. */
export function domEnvironment(name: string, file: FileContext): Environment {
  if (name !== 'jsdom' && name !== 'happy-dom')
    throw new VitestProjectError(
      'VITEST_UNSUPPORTED',
      `The environment "${name}" needs Vitest to be installed.`,
    );
  return {
    name,
    setup(global, options: { jsdom?: object; happyDOM?: object }) {
      const own = { url: 'http://localhost:3000', ...(name === 'jsdom' ? options.jsdom : options.happyDOM) };
      const opened = openWindow(file, name, own);
      installWindow(opened.window);
      if (name === 'jsdom') Reflect.set(global, 'jsdom', opened.dom);
      return { teardown: () => opened.close() };
    },
  };
}
