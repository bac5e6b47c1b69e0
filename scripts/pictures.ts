// Redraws the pictures of the README and the guide from the built app: npm run pictures
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Locator } from '@playwright/test';
import { App, fileOf } from '../e2e/support/app';
import { CHROMIUM } from '../e2e/support/browser';
import { eafFile } from '../src/testing/field';

const PORT = Number(process.env.BRILLIG_TEST_PORT ?? 4760);
const WIDTH = 1280;

// These Swahili sentences and their analyses were written by a language model.
const FROM_A_PDF = `1 Mvua ilinyesha usiku kucha. 2 Asubuhi waku-
lima walienda shambani na ng'ombe wao.

12

3 Watoto walibaki nyumbani.`;
const STORY = eafFile(
  'tx@A: Mtoto anasoma kitabu | Mama alinunua samaki sokoni | Watoto wanacheza nje',
  'ft@A = tx@A: The child is reading a book. | Mother bought fish at the market. | The children are playing outside.',
  'word@A < tx@A: Mtoto anasoma kitabu | Mama alinunua samaki sokoni | Watoto wanacheza nje',
  'pos@A = word@A: NOUN | VERB | NOUN | NOUN | VERB | NOUN | NOUN | NOUN | VERB | ADV',
  'lemma@A = word@A: mtoto | soma | kitabu | mama | nunua | samaki | soko | mtoto | cheza | nje',
  'gloss@A = word@A: child | 3SG.PRS.read | book | mother | 3SG.PST.buy | fish | market.LOC | PL.child | 3PL.PRS.play | outside',
);

/** Saves the top of the window, or one part of it. */
async function save({ page }: App, name: string, part: number | Locator): Promise<void> {
  await page.mouse.move(0, 0);
  if (typeof part === 'number') await page.setViewportSize({ width: WIDTH, height: part });
  await page.getByRole('progressbar').waitFor({ state: 'hidden' });
  // The panel and the previews wait for the cursor to rest.
  await page.waitForTimeout(1500);
  await (typeof part === 'number' ? page : part).screenshot({ path: `docs/${name}.png` });
  await page.setViewportSize({ width: WIDTH, height: 1000 });
}

async function drawExample(app: App): Promise<void> {
  const { page } = app;
  await app.openExample();
  await app.press('Control+g');
  await app.dialog.getByRole('textbox').fill('4');
  await app.press('Enter');
  await app.button('Got it').click();
  await app.suggested();
  await app.press('ArrowRight');
  await save(app, 'table', 700);
  await app.button('Interlinear').click();
  await save(app, 'screenshot', 560);

  await app.go('Check words');
  await app.see('left, the tagger thinks');
  await save(app, 'check-words', 500);

  await app.go('Search');
  await page.getByLabel('Words in a row').fill('the [ADJ] [NOUN]');
  await page.getByRole('table', { name: 'Hits' }).waitFor();
  await save(app, 'search', 560);

  await app.go('Rules', 'Ambiguous words');
  await page.getByRole('link', { name: 'Examples' }).first().waitFor();
  await save(app, 'ambiguous-words', 620);

  await app.go('Yours');
  await app.button('Write a rule…').click();
  await page.getByLabel('Or as text').fill('any -> ADV if word ends with -ly');
  await app.see('would change');
  await save(app, 'own-rule', page.locator('.modal'));
  await app.press('Escape');
}

async function drawSwahili(app: App): Promise<void> {
  const { page } = app;
  await app.create('Swahili');
  await page.getByRole('textbox', { name: 'Text to tag' }).fill(FROM_A_PDF);
  await page.getByLabel('Drop page numbers').check();
  await page.getByLabel('Keep verse or list numbers').check();
  await page.locator('.text-column').evaluate((column) => (column.style.padding = '1rem'));
  await save(app, 'paste', page.locator('.text-column'));

  await app.pick('Open files…', fileOf('story.eaf', STORY));
  await page.getByLabel('Turn on lemmas').check();
  await page.getByLabel('Turn on glosses').check();
  await save(app, 'import', page.locator('.modal'));
  await app.confirm('Import');

  await app.paste('Mama alisoma kitabu sokoni');
  await app.press('ArrowRight');
  await save(app, 'interlinear', page.locator('.open-sentence'));
}

const server = spawn(process.execPath, ['dist/cli/brillig.js', '--port', String(PORT)]);
await once(server.stdout, 'data');
// Coloured edges on the letters would double the size of each file.
const browser = await chromium.launch({ ...CHROMIUM, args: [...CHROMIUM.args, '--disable-lcd-text'] });
try {
  const page = await browser.newPage({
    baseURL: `http://localhost:${PORT}`,
    viewport: { width: WIDTH, height: 1000 },
    serviceWorkers: 'block',
  });
  await drawExample(new App(page));
  await drawSwahili(new App(page));
} finally {
  await browser.close();
  server.kill();
}
