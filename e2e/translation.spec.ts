import { PAIRS } from '../src/worker/examples/malay';
import { expect, fileOf, test } from './support/app';

const [MALAY, ENGLISH] = [0, 1].map((side) => PAIRS.map((pair) => pair[side]));

test('tags are drafted from a translation, marked, relinked and scored', async ({ app, page }) => {
  await app.create();
  await app.go('Texts', 'With a translation');
  await page.getByLabel('Text in your language').fill(MALAY.join('\n'));
  await page
    .getByLabel('Its translation')
    .fill(ENGLISH.toSpliced(3, 1, 'The doctor works', 'in a big hospital.').join('\n'));
  await expect(app.button('Draft the tags')).toBeDisabled();
  await app.see('fall out of step near line');
  await app.menu('Mend line 4 of the translation', 'Join with the next line');
  await app.button('Draft the tags').click();
  await app.suggested();
  await expect(app.row('Guru')).toContainText(/NOUN.*projected/);
  await expect(page.locator('.translation mark')).toHaveText('teacher');
  await app.see('It is linked to teacher');
  await app.see('0 tokens approved');

  await page.locator('.translation').getByText('new').click();
  await expect(app.tagOf('Guru')).toHaveText('ADJ');
  await app.typeTags('noun det verb noun adj');
  await app.press('Enter');
  await app.go('Evaluate', 'Projection');
  await app.button('Score the projection').click();
  await expect(page.getByRole('group', { name: 'All tags' }).getByRole('row').nth(1)).toContainText(
    /Learned word pairs[456]/,
  );

  await app.go('Lexicon', 'Translations');
  await page.getByLabel('Filter').fill('ikan');
  await page.getByRole('row').filter({ hasText: 'fish' }).getByRole('button', { name: 'Change…' }).click();
  await app.dialog.getByLabel('Translations').fill('fish, fishes');
  await app.confirm('Save');
  const exported = (await app.download(() => app.menu('Export', 'As TSV'))).buffer.toString();
  expect(exported).toContain('ikan\tfish, fishes\n');
  expect(exported).toMatch(/^pasar\tmarket$/m);
});

test('the paper’s sentence, from a tagged translation and a dictionary, through an edited tag table', async ({
  app,
}) => {
  await app.create();
  await app.go('Lexicon', 'Translations', 'Your bilingual dictionary');
  await app.pick(
    'Import…',
    fileOf('words.tsv', 'polis\tpolice\ndakwa\tclaim, accuse\nempat\tfour\nlelaki\tman, men\n'),
  );
  await app.confirm('Import');
  await app.go('Texts', 'With a translation');
  await app.pick('Open the text…', fileOf('malay.txt', 'Polis mendakwa empat lelaki\n'));
  await app.pick('Open the translation…', fileOf('english.txt', 'police/NN accused/VBN four/CD men/NNS\n'));
  await app.choose('Method', 'mewa');
  await app.button('Draft the tags').click();
  await expect(app.page.locator('.tag-cell')).toHaveText(['NOUN', 'VERB', 'NUM', 'NOUN']);
  await app.go('Lexicon', 'Translations', 'Their tags and yours');
  await app.choose('CD becomes', 'DET');
  await app.choose('Method', 'mewa');
  await app.button('Project the tags again').click();
  await app.see('The drafts are renewed');
  await app.go('Annotate');
  await expect(app.tagOf('empat')).toHaveText('DET');
});
