import { strFromU8, unzipSync } from 'fflate';
import { expect, fileOf, test } from './support/app';

const LINES = ['the/DET old/ADJ dog/NOUN barks/VERB', 'a/DET cat/NOUN sleeps/VERB', 'the/DET =cow/NOUN eats/VERB'];

test('a sequence is found, sorted, counted, exported and changed on every page', async ({ app, page }) => {
  await app.create();
  await app.import(fileOf('animals.txt', `${LINES.join('\n')}\n`.repeat(200)));
  await app.go('Search');
  await page.getByLabel('Words in a row').fill('[DET] *{0,1} [NOUN]');
  await app.see('600 hits');
  await app.choose('Order', 'right');
  await app.button('Next').click();
  await expect(page.getByRole('table', { name: 'Hits' }).getByRole('row').nth(1)).toContainText(
    /a cat.*sleeps.*animals 302/,
  );
  const lines = (await app.download(() => app.menu('Export', 'As CSV'))).buffer.toString().trim().split('\r\n');
  expect([lines.length, lines[1]]).toEqual([601, 'animals,1,,the old dog,barks,DET … NOUN,,yes']);

  await app.button('Tick all').click();
  await page.getByRole('checkbox', { name: 'Tick a cat' }).first().uncheck();
  await app.choose('The word to change', '1');
  await app.choose('New tag', 'PROPN');
  await app.button('Retag 599 ticked…').click();
  await app.confirm('Retag');
  await page.getByLabel('Words in a row').fill('cat|dog');
  await app.choose('Show', 'tag');
  await expect(page.getByRole('table', { name: 'Counts' }).getByRole('row')).toHaveText([/Tag/, /^PROPN399/, /^NOUN1/]);
});

test('suggestions are found on request, and a hit is copied as an example', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.create();
  await app.import(fileOf('animals.txt', `${LINES.join('\n')}\n`));
  await app.paste('the cat barks');
  await app.go('Search');
  await page.getByLabel('Words in a row').fill('cat [VERB]');
  await app.see('1 hit');
  await page.getByLabel('Include suggestions').check();
  await expect(page.getByRole('table', { name: 'Hits' }).getByRole('row').nth(2)).toContainText(
    '(NOUN VERB) suggested',
  );

  await app.button('Copy animals, 2 as an example').click();
  await page.getByLabel('Translation').fill('<b>A cat</b>');
  await app.confirm('Copy');
  const [html, text] = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return Promise.all(['text/html', 'text/plain'].map(async (type) => (await item.getType(type)).text()));
  });
  expect(html).toMatch(/<table.*<i>cat<\/i>.*NOUN.*&lt;b&gt;A cat/);
  expect(text).toBe('(1) a    cat   sleeps\n    DET  NOUN  VERB\n    ‘<b>A cat</b>’ (animals, 2)\n');
});

test('an export can hold a README with the metadata of the project and its texts', async ({ app, page }) => {
  await app.create();
  await app.import(fileOf('animals.txt', `${LINES.join('\n')}\n`));
  await app.go('Settings', 'About the corpus');
  await page.getByLabel('Licence').fill('CC BY 4.0');
  await app.go('Texts');
  await app.menu('More for animals', 'Source, genre, authors, licence…');
  await page.getByLabel('Genre').fill('fable');
  await app.confirm('Save');
  await app.saved();
  await page.reload();
  await app.go('Texts');
  await app.button('Export…').click();
  await page.getByLabel('Add a README').check();
  const files = unzipSync((await app.download(() => app.confirm('Download'))).buffer);
  expect(strFromU8(files['README.md'])).toMatch(/CC BY 4\.0[^]*\| animals \| 3 \| 10 \| fable \|/);
});
