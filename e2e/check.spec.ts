import AxeBuilder from '@axe-core/playwright';
import { expect, fileOf, test } from './support/app';

const TEXT = 'Mama na baba. Sisi na wao. Juma na mama. Asha na mama.';

test('words are checked from nothing, learned from, undone, and exported word by word', async ({ app, page }) => {
  await app.start(TEXT.replaceAll('.', '\n\n'));
  await app.go('Check words');
  const word = page.getByRole('heading', { level: 2 });
  await expect(word).toHaveText('na');
  await page.keyboard.type('cconj');
  await app.press('ArrowDown', 'ArrowDown');
  await page.getByRole('checkbox').nth(1).uncheck();
  await app.press('Shift+Enter');
  await app.see('3 of 12 words checked');
  await expect(word).toHaveText(/mama/i);
  await page.keyboard.type('noun\n');
  await app.see('4 of 12 words checked');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await app.press('Control+z');
  await app.see('3 of 12 words checked');
  await expect(word).toHaveText(/mama/i);
  await app.press('Control+Enter');
  await expect(app.tagOf('na')).toHaveText('CCONJ');
  await page.goBack();
  await expect(word).toHaveText(/mama/i);
  await app.press('Control+k');
  await page.keyboard.type('skip');
  await expect(app.dialog.getByRole('option')).toHaveText([/Skip the word PageDown/]);
  await app.press('Enter');
  await expect(word).not.toHaveText(/mama/i);
  await expect(page.getByRole('combobox', { name: 'Tag' })).toBeFocused();

  await app.button('Export…').click();
  const file = await app.download(() => app.confirm('Download'));
  const lines = file.buffer.toString().split('\n');
  expect(
    lines
      .filter((line) => /\tna\t.*CCONJ/.test(line))
      .map((line) => line.split('\t')[9])
      .sort(),
  ).toEqual([...Array(3).fill('Checked=Yes'), 'Suggested=Yes']);
  await app.create('Copy');
  await app.import(file);
  await app.go('Check words');
  await app.see('3 of 12 words checked');
});

test('an audit outlasts a reload, and gives a passage to quote', async ({ app, page }) => {
  await app.create();
  await app.import(fileOf('known.txt', 'dog/NOUN runs/VERB\n'));
  await app.see('Imported 1 text');
  await app.go('Search');
  await expect(page.getByText('Imported 1 text')).toBeHidden({ timeout: 2000 });
  await app.paste('dog dog dog');
  await app.go('Check words', 'Audit');
  await app.button('Start an audit').click();
  await app.see('0 of 3 sampled words');
  await page.keyboard.type('verb\n');
  await app.see('1 of 3 sampled words');
  await app.saved();
  await page.reload();
  for (const count of [1, 2]) {
    await app.see(`${count} of 3 sampled words`);
    await page.keyboard.type('noun\n');
  }
  await app.button('Keep this result').click();
  await app.see(/sample of 3 of the latter, 2 had the right tag.*80\.0%/);
});

test('a reference text is never in the work list', async ({ app }) => {
  await app.start('Moja mbili.');
  await app.paste('Tatu nne tano. Sita saba.');
  await app.go('Texts');
  await app.choose('Role of Tatu nne tano. Sita saba.', 'reference');
  await app.saved();
  await app.go('Annotate');
  await app.see('Sentence 1 of 1');
  await app.go('Check words');
  await app.see('0 of 3 words checked');
});
