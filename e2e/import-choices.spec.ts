import { expect, fileOf, test } from './support/app';

test('too many tags is no dead end: another column can be chosen', async ({ app, page }) => {
  const letters = (at: number): string =>
    [...at.toString(26)].map((digit) => String.fromCharCode(97 + parseInt(digit, 26))).join('');
  const rows = Array.from(
    { length: 2100 },
    (_, at) => `${1 + Math.floor(at / 10)},w${letters(at % 900)},q${letters(at)},${at % 7}`,
  );
  await app.create('Own', 'own');
  await app.pick('Open files…', fileOf('wrong.csv', `sentence,word,tag,code\n${rows.join('\n')}`));
  await app.see(/probably the wrong column/);
  await expect(page.getByRole('button', { name: 'Import' })).toBeDisabled();
  await page.getByLabel('code', { exact: true }).selectOption('tag');
  await app.see('7 new tags');
  await page.getByLabel('word', { exact: true }).selectOption('other');
  await app.see('No column holds the words.');
  await page.getByLabel('word', { exact: true }).selectOption('word');
  await app.confirm('Import');
  expect(await app.export()).toMatch(/^wa\/0 wb\/1 /);
});

test('the preview shows its choices, the other encodings, and the layers that can be turned on', async ({
  app,
  page,
}) => {
  const text = 'Czaple\tczapla\tNOUN\n\xb3owi\xb9\t\xb3owi\xe6\tVERB\n\xbfaby\t\xbfaba\tNOUN\n';
  await app.create();
  await app.pick('Open files…', fileOf('herons.txt', Buffer.from(text, 'latin1')));
  await app.see(/The tags are read from column 3.*column 2 holds lemmas/);
  const right = page.getByRole('radio', { name: /łowią.*Windows-1250/ });
  await expect(right).toBeChecked();
  await right.press('ArrowDown');
  await expect(page.getByRole('group', { name: 'The first sentences' })).not.toContainText('łowią');
  await right.check();
  await expect(page.getByRole('group', { name: 'The first sentences' })).toContainText('łowią');
  await page.getByLabel('Turn on lemmas').check();
  await app.confirm('Import');
  await app.go('Annotate');
  await expect(page.getByRole('grid')).toContainText('łowić');
});
