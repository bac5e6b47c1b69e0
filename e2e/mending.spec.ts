import { expect, test } from './support/app';

const PAGES = '1 Tolaan mana deem-\n\n41\n\nte. 2 Isheen dhufte.\n42\n3 Nuti teenye.';

test('previews a paste, and offers the clean-ups that apply', async ({ app, page }) => {
  await app.create();
  await page.getByRole('textbox', { name: 'Text to tag' }).fill(PAGES);
  const cleanUps = page.getByRole('group', { name: 'Clean-ups' });
  await cleanUps.getByRole('checkbox', { name: 'Drop page numbers (2)' }).check();
  await expect(cleanUps.getByRole('checkbox', { name: 'Rejoin words hyphenated at a line end (1)' })).toBeChecked();
  await cleanUps.getByRole('checkbox', { name: 'Keep verse or list numbers as references (3)' }).check();
  await expect(cleanUps.getByRole('checkbox')).toHaveCount(3);
  const sentences = page.getByRole('list', { name: 'The sentences that will be made' }).getByRole('listitem');
  await expect(sentences).toHaveText(['[1]Tolaanmanadeemte.', '[2]Isheendhufte.', '[3]Nutiteenye.']);
  await app.button('Tag text').click();
  await app.suggested();
  await expect(page.locator('.open .token-row .form')).toHaveText(['Tolaan', 'mana', 'deemte', '.']);
});

test('edits a sentence as text, and splits its text again, each in one step', async ({ app, page }) => {
  const words = page.locator('.open .token-row .form');
  await app.start('wal-qixa mana jira.');
  await app.typeTags('ADV NOUN VERB');
  await app.press('Shift+F2');
  await app.dialog.getByRole('textbox', { name: 'Sentence' }).fill('inni wal-qixa mana jiru.');
  await app.see('The values of 1 word will be lost: jira (VERB)');
  await app.press('Enter');
  await expect(words).toHaveText(['inni', 'wal-qixa', 'mana', 'jiru', '.']);
  await expect(app.tagOf('wal-qixa')).toHaveText('ADV');
  await app.press('Control+z');
  await expect(words).toHaveText(['wal-qixa', 'mana', 'jira', '.']);

  await app.go('Settings', 'Splitting text');
  await page.getByRole('textbox', { name: 'Marks inside a word' }).fill('');
  await app.go('Texts');
  await app.menu('More for wal-qixa mana jira.', 'Split again…');
  await app.see('The values of 1 word will be lost: wal-qixa (ADV)');
  await app.confirm('Split again');
  await app.go('Annotate');
  await expect(words).toHaveText(['wal', '-', 'qixa', 'mana', 'jira', '.']);
  await expect(app.tagOf('jira')).toHaveText('VERB');
  await app.press('Control+z');
  await expect(app.tagOf('wal-qixa')).toHaveText('ADV');
});
