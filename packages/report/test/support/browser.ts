import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { findProgram } from '../../../../scripts/testing/needs.js';
import { scratch } from '../../../../scripts/testing/scratch.js';
import { type Events, send } from './runs.js';

export const chromiumPath = findProgram('chromium') ?? findProgram('chromium-browser');

/** One browser for a suite, started by the first page. */
export function browserSession() {
  let browser: Browser | undefined;
  return {
    /** `mishaps` gathers errors, refusals by the page's policy, and requests for anything else. */
    async open(events: Events, options: BrowserContextOptions = {}) {
      const path = join(scratch(), 'report.html');
      await send('html', events, { path });
      browser ??= await (await import('playwright-core')).chromium.launch({ executablePath: chromiumPath });
      for (const context of browser.contexts()) await context.close();
      const page = await browser.newPage({ offline: true, ...options });
      const url = pathToFileURL(path).href;
      const mishaps: string[] = [];
      page.on('pageerror', (error) => mishaps.push(error.message));
      page.on('console', (message) => mishaps.push(message.text()));
      page.on('request', (request) => request.url() !== url && mishaps.push(request.url()));
      await page.goto(url);
      const texts = (selector: string) => page.locator(`${selector}:visible`).allTextContents();
      return { page, mishaps, texts };
    },
    close: async () => await browser?.close(),
  };
}
