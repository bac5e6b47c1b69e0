import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { findFirefox } from '../scripts/browsers.js';

// Playwright needs a Firefox of its own making. Puppeteer drives the one that users have.
test('the main loop works in Firefox', async ({ baseURL }, { outputDir }) => {
  test.skip(!findFirefox(), 'Firefox is not installed.');
  test.slow();
  mkdirSync(outputDir, { recursive: true });
  const extraPrefsFirefox = { 'browser.download.folderList': 2, 'browser.download.dir': outputDir };
  const browser = await launch({ browser: 'firefox', executablePath: findFirefox(), extraPrefsFirefox });
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1280, height: 800 });
    const click = (text: string) => page.locator(`::-p-xpath(//*[self::button or self::a][.="${text}"])`).click();
    const textOf = (selector: string) =>
      expect.poll(() => page.$$eval(selector, (all) => all.map((each) => each.textContent).join(' ')));

    await page.goto(baseURL!);
    await click('New project');
    await page.locator('[role=dialog] input').fill('Oromo');
    await click('Create');
    await page.locator('textarea').fill('Isheen mana deemte. Inni deemte.');
    await click('Tag text');
    await page.waitForSelector('[data-suggested]');
    await page.keyboard.type('pron\nnoun\nverb\n\n');
    await textOf('.running').toBe('Inni deemte.');
    await textOf('.tag-cell .tag').toMatch(/ VERB PUNCT$/);
    await textOf('[role=status]').toBe('Saved');

    await page.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));
    await page.reload();
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
    await page.waitForSelector('[data-suggested]');
    await page.keyboard.type('pron\n');
    // A second Enter at once would be taken for a doubled key.
    await click('Approve');
    await textOf('footer').toContain('7 tokens approved');
    await click('Texts');
    await click('Export…');
    await click('Download');
    const exported = `${outputDir}/Oromo.conllu`;
    await expect
      .poll(() => existsSync(exported) && readFileSync(exported, 'utf8'))
      .toMatch(/Inni\t_\tPRON.*\n2\tdeemte\t_\tVERB/);
  } finally {
    await browser.close();
  }
});
