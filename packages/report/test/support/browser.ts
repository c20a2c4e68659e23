import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { findProgram } from '../../../../scripts/testing/needs.js';
import { scratch } from '../../../../scripts/testing/scratch.js';
import { type Events, send } from './runs.js';

export const chromiumPath = findProgram('chromium') ?? findProgram('chromium-browser');

/** One browser for a suite, started by the first page. */
export function browserSession() {
  let browser: Browser | undefined;

  /** `mishaps` gathers errors, refusals by the page's policy, and requests for anything else. */
  async function visit(path: string, options: BrowserContextOptions = {}) {
    browser ??= await (await import('playwright-core')).chromium.launch({ executablePath: chromiumPath });
    for (const context of browser.contexts()) await context.close();
    const page = await browser.newPage({ offline: true, ...options });
    // Only against a hang, on however loaded a machine.
    page.setDefaultTimeout(120_000);
    const url = pathToFileURL(path).href;
    const mishaps: string[] = [];
    page.on('pageerror', (error) => mishaps.push(error.message));
    page.on('console', (message) => mishaps.push(message.text()));
    page.on('request', (request) => request.url() !== url && mishaps.push(request.url()));
    await page.goto(url);
    const texts = (selector: string) => page.locator(`${selector}:visible`).allTextContents();
    return { page, mishaps, texts };
  }

  async function open(events: Events, options?: BrowserContextOptions) {
    const path = join(scratch(), 'report.html');
    await send('html', events, { path });
    return visit(path, options);
  }

  return { visit, open, close: async () => await browser?.close() };
}

export async function unfoldAll(page: Page): Promise<void> {
  const folded = '.more, details:not([open]) > summary';
  await page.evaluate(`for (let row; (row = document.querySelector('${folded}')); ) row.click()`);
}
