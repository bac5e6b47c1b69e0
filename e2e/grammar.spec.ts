import AxeBuilder from '@axe-core/playwright';
import { expect, fileOf, test } from './support/app';

const STEMS = 'bamop dorik falun guxet hepas jivol kolum lumer mabif nofug pirad quvez rosic tazoh'.split(' ');
const LINES = STEMS.flatMap((stem, at) => [
  `the/DET ${stem}/NOUN ali${stem}/VERB`,
  'the/DET can/NOUN',
  '<b>/DET can/NOUN',
  `${at % 2 ? 'we' : 'you'}/PRON can/AUX`,
]);

async function importCorpus(app) {
  await app.create('Toy');
  await app.import(fileOf('corpus.txt', LINES.join('\n')));
}

async function expectAccessible(page) {
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
}

test('patterns and ambiguous words are adopted and rejected with the effect that was said', async ({ app, page }) => {
  await importCorpus(app);
  await app.go('Rules', 'How they are learned');
  await app.choose('Method', 'brill');
  await app.paste('we bamop dorik');
  await expect(app.tagOf('bamop')).toHaveText('AUX');

  await app.go('Rules');
  const pattern = page.getByRole('row').filter({ hasText: 'ali-' });
  await expect(pattern).toContainText(/VERB\s*14\s*100%/);
  await expectAccessible(page);
  await pattern.getByRole('button', { name: 'Adopt' }).click();
  await expect(app.dialog).toContainText('would change no suggestions in the 1 sentence still to do');
  await app.confirm('Save the rule');
  await expect(pattern).toContainText('Adopted');
  // The button that had the focus is gone, and the keyboard must not be sent back to the top of the page.
  await expect(pattern.getByRole('cell').last()).toBeFocused();
  await app.press('Tab');
  await expect(pattern.getByRole('link', { name: 'Adopted' })).toBeFocused();

  await app.go('Ambiguous words');
  const context = page.getByRole('row').filter({ hasText: 'AUX when the previous word is tagged pronoun' });
  await expect(context).toContainText('14 of 14');
  await expectAccessible(page);
  await context.getByRole('button', { name: 'Reject' }).click();
  await expect(app.dialog).toContainText(/would change no suggestions.*not one of the tagger’s own rules/);
  await app.confirm('Reject the rule');
  await expect(context).toBeHidden();
  await expect(page.locator('.page-body:focus-within')).toBeVisible();

  await app.go('Learned');
  await page.getByRole('row').filter({ hasText: 'tagged pronoun' }).getByRole('button', { name: 'Reject' }).click();
  await expect(app.dialog).toContainText('would change 1 suggestion');
  await app.confirm('Reject the rule');
  await app.go('Annotate');
  await expect(app.tagOf('bamop')).toHaveText('NOUN');
});

test('the sketch is shown, printed whole and downloaded, with words as text', async ({ app, page }) => {
  await importCorpus(app);
  await app.go('Rules', 'Sketch');
  await expect(page.getByRole('article')).toContainText('DET (determiner) has 2 words: the (28), <b> (14).');
  await expectAccessible(page);
  const html = await app.download(() => app.button('Download as HTML').click());
  expect([html.name, html.buffer.toString()]).toEqual(['Toy sketch.html', expect.stringContaining('&#60;b&#62;')]);
  const latex = await app.download(() => app.button('Download as LaTeX').click());
  expect(latex.buffer.toString()).toContain('\\word{ali-} & \\pos{VERB} & 14 of 14');
  await page.emulateMedia({ media: 'print' });
  await expect(app.button('Print…')).toBeHidden();
  const heightOf = async (selector) => (await page.locator(selector).boundingBox())!.height;
  expect(await heightOf('#root')).toBeGreaterThanOrEqual(await heightOf('article'));
});
