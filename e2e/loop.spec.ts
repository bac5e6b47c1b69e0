import { corpusPath, hasCorpora } from '../src/testing/corpora';
import { expect, fileOf, test } from './support/app';

test('paste, correct, approve, come back, read the rules and export', async ({ app, page }) => {
  await app.create('Afaan');
  await page.getByRole('textbox', { name: 'Text to tag' }).fill('Isheen mana deemte. Inni saree deemte. Nuti dhufne.');
  await app.button('Tag text').click();
  await app.suggested();
  await expect(app.row('Isheen')).toContainText('new · guess');
  await app.typeTags('pron noun verb');
  await expect(app.tagOf('.')).toHaveText('PUNCT');
  await app.button('Approve').click();

  // The next sentence already knows the word, with no button pressed.
  await expect(app.tagOf('Inni')).toBeVisible();
  await expect(app.tagOf('deemte')).toHaveText('VERB');
  await app.typeTags('pron');
  await app.saved();

  await page.reload();
  await app.suggested();
  await expect(app.row('Inni')).toContainText('yours');
  await expect(app.tagOf('deemte')).toHaveText('VERB');
  await app.press('ArrowDown');
  await app.typeTags('noun');
  await app.press('Enter');
  // The second sentence is not counted: the tagger had learned its first word before the reload.
  await app.see(/8 tokens approved · you changed [23] of the last 4 suggestions/);
  expect(await app.export()).toBe(
    'Isheen/PRON mana/NOUN deemte/VERB ./PUNCT\nInni/PRON saree/NOUN deemte/VERB ./PUNCT\n',
  );

  const lines = Array.from({ length: 40 }, (_, at) =>
    at % 4 ? `the/DET can/NOUN w${at}/ADJ` : `we/PRON can/AUX w${at}/ADJ`,
  );
  await app.import(fileOf('more.txt', lines.join('\n')));
  await app.go('Rules', 'How they are learned');
  await app.choose('Method', 'brill');
  await app.go('Learned');
  await expect(
    page.getByRole('row').filter({ hasText: /noun becomes auxiliary when the previous word is/ }),
  ).toContainText('10');
});

test('a correction is a fixed point that the rest of the sentence adapts to', async ({ app }) => {
  await app.create();
  await app.import(fileOf('two.txt', 'x/DET y/NOUN\n'.repeat(12) + 'x/PRON y/VERB\n'.repeat(6)));
  await app.paste('x y');
  await expect(app.tagOf('y')).toHaveText('NOUN');
  await expect(app.row('x')).toContainText('2 PRON');
  await app.press('2');
  await expect(app.tagOf('x')).toHaveText('PRON');
  await expect(app.tagOf('y')).toHaveText('VERB');
  await app.press('Control+z');
  await expect(app.tagOf('y')).toHaveText('NOUN');
  await app.press('Control+Shift+z');
  await expect(app.tagOf('x')).toHaveText('PRON');
});

test('a reopened sentence is unlearned', async ({ app, page }) => {
  await app.start('blick. Then blick.');
  await app.typeTags('intj');
  await app.press('Enter', 'ArrowDown');
  await expect(page.getByRole('complementary')).toContainText('Tagged INTJ once.');
  await app.press('PageUp', 'Control+o', 'PageDown', 'ArrowDown');
  await expect(page.getByRole('complementary')).toContainText('A new word');
  await expect(app.row('blick')).toContainText('new');
});

test('projects keep apart, and the Afaan Oromo preset knows its pronouns', async ({ app, page }) => {
  await app.start('One text.');
  await app.create('Oromo', 'oromo');
  await app.paste('Isheen gara mana deemte.');
  await expect(app.tagOf('Isheen')).toHaveText('PP');
  await expect(app.tagOf('gara')).toHaveText('PR');
  await app.menu('Oromo', 'Test');
  await expect(page.getByRole('grid')).toContainText('One text');
  await expect(page.getByRole('grid')).not.toContainText('Isheen');
});

test('a project with its own tags gains them from the table', async ({ app }) => {
  await app.create('Own', 'own');
  await app.paste('ka ni');
  await app.press('Enter');
  await app.see('needs one of the project’s tags first');
  await app.typeTags('3SG');
  await app.confirm('Add tag');
  await app.typeTags('3s');
  await app.press('Enter');
  expect(await app.export()).toBe('ka/3SG ni/3SG\n');
});

test('the thesis’s corpus opens as a linguist typed it', async ({ app }) => {
  test.skip(!hasCorpora, 'The public corpora are absent.');
  await app.create('Oromo', 'oromo');
  await app.pick('Open files…', corpusPath('oromo/appendix-corpus.txt'));
  await app.see(/AD as ADV/);
  await app.see(/Line 27: .*NN\/NNP/);
  await app.confirm('Import');
  expect(await app.export()).toContain('yeroo/ADV jalqabaatiif/ADV kabajameera/VV ./PUNC');
});
