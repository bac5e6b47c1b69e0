// Redraws the pictures of the README and the guide from the built app: npm run pictures
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Page } from '@playwright/test';
import { CHROMIUM } from '../e2e/support/browser';

const PORT = 4760;

async function save(page: Page, name: string): Promise<void> {
  await page.getByRole('progressbar').waitFor({ state: 'hidden' });
  await page.screenshot({ path: `docs/${name}.png` });
}

const server = spawn(process.execPath, ['dist/cli/brillig.js', '--port', String(PORT)]);
await once(server.stdout, 'data');
const browser = await chromium.launch(CHROMIUM);
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 680 }, serviceWorkers: 'block' });
  const open = (name: string): Promise<void> => page.getByRole('link', { name, exact: true }).click();
  await page.goto(`http://localhost:${PORT}/`);
  await page.getByRole('button', { name: 'Try the example' }).click();
  await page.locator('[data-suggested]').first().waitFor();
  await page.keyboard.press('Control+g');
  await page.getByRole('dialog').getByRole('textbox').fill('4');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Got it' }).click();
  await page.getByRole('button', { name: 'Interlinear' }).click();
  // The panel waits for the cursor to rest.
  await page.waitForTimeout(1500);
  await save(page, 'screenshot');

  await open('Check words');
  await page.getByText('left, the tagger thinks').waitFor();
  await save(page, 'check-words');

  await open('Search');
  await page.getByLabel('Words in a row').fill('the [ADJ] [NOUN]');
  await page.getByRole('table', { name: 'Hits' }).waitFor();
  await save(page, 'search');
} finally {
  await browser.close();
  server.kill();
}
