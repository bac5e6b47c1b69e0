import { chromium } from '@playwright/test';
import { App, expect, fileOf, test } from './support/app';
import { CHROMIUM } from './support/browser';
import { withDatabase } from './support/database';

/** A browser on a profile that outlives it, and a way to end all its processes without warning. */
async function launch(profile: string, baseURL?: string) {
  const context = await chromium.launchPersistentContext(profile, { ...CHROMIUM, baseURL, serviceWorkers: 'block' });
  const session = await context.browser()!.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const { id } = processInfo.find(({ type }) => type === 'browser')!;
  async function kill() {
    const closed = new Promise((resolve) => context.on('close', resolve));
    process.kill(id, 'SIGKILL');
    await closed;
  }
  return { app: new App(await context.newPage()), kill };
}

async function reopen(profile: string, baseURL?: string) {
  const browser = await launch(profile, baseURL);
  await browser.app.page.goto('./');
  await browser.app.page.getByRole('link', { name: 'Test' }).click();
  return browser;
}

test('every edit shown as saved survives a killed browser', async ({ baseURL }, { outputDir }) => {
  const first = await launch(outputDir, baseURL);
  await first.app.start(Array.from({ length: 30 }, (_, at) => `w${at}.`).join(' '));
  await first.app.page.keyboard.type('verb\npunct\n\n'.repeat(10));
  await first.app.saved();
  await first.app.page.keyboard.type('verb\npunct\n\n'.repeat(3));
  await first.kill();

  const second = await reopen(outputDir, baseURL);
  const reopenedOn = await second.app.page.locator('.open .token-row .form').first().textContent();
  const lines = (await second.app.export()).trim().split('\n');
  expect(reopenedOn).toBe(`w${lines.length}`);
  expect(lines.length).toBeGreaterThanOrEqual(10);
  expect(lines).toEqual(lines.map((_, at) => `w${at}/VERB ./PUNCT`));
  await second.kill();
});

test('a browser killed during an import keeps none of it', async ({ baseURL }, { outputDir }) => {
  const first = await launch(outputDir, baseURL);
  await first.app.start('Earlier work.');
  await first.app.go('Texts');
  await first.app.pick('Open files…', fileOf('large.txt', 'a/DET dog/NOUN\n'.repeat(80_000)));
  await first.app.button('Import').click();
  await first.app.page.waitForFunction(
    () => document.querySelector<HTMLProgressElement>('[aria-label=Importing]')!.value > 0.25,
  );
  await first.kill();

  const second = await reopen(outputDir, baseURL);
  expect(await second.app.export('lines', 'all')).toBe('Earlier work .\n');
  expect(
    await withDatabase(second.app.page, (database, done) => {
      const request = database.transaction('batches').objectStore('batches').count();
      request.onsuccess = () => done(request.result);
    }),
  ).toBe(1);
  await second.kill();
});
