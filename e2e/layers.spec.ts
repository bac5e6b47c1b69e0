import { execFileSync } from 'node:child_process';
import { expect, fileOf, test } from './support/app';

const STEMS = ['bim', 'dor', 'fal', 'gux', 'hep', 'jiv', 'kol', 'lum', 'mab', 'nof', 'pir', 'quv', 'ros', 'taz'];
const line = (id: number, form: string, lemma: string, tag: string, features: string, misc = '_') =>
  [id, form, lemma, tag, '_', features, '_', '_', '_', misc].join('\t');
const TREEBANK = STEMS.map(
  (stem, at) =>
    [
      ...[1, 2, 3].map((id) => line(id, stem, stem, 'NOUN', 'Gender=Fem|Number=Sing', `Gloss=thing${at}`)),
      ...[4, 5, 6].map((id) => line(id, `${stem}ek`, stem, 'NOUN', 'Gender=Fem|Number=Plur')),
      line(7, 'su', at % 3 ? 'so' : 'sa', 'VERB', '_'),
      line(8, '.', '.', 'PUNCT', '_'),
    ].join('\n') + '\n\n',
).join('');

test('lemmas are listed with their paradigms, and each layer scores as on the command line', async ({ app, page }) => {
  await app.create();
  await app.turnOnLayers('Lemma', 'Features', 'Gloss');
  await app.import(fileOf('treebank.conllu', TREEBANK));
  await app.go('Lexicon', 'Lemmas');
  await page.getByLabel('Filter').fill('dorek');
  const row = page.getByRole('table', { name: 'Lemmas' }).getByRole('rowgroup').getByRole('row');
  await expect(row).toHaveCount(1);
  await expect(row).toContainText(/dor NOUN‘thing1’Gender=Fem/);
  await expect(row.getByRole('listitem')).toHaveText(['dorek ×3 Number=Plur', 'dor ×3 Number=Sing']);

  await app.go('Evaluate');
  await app.choose('Score on', 'folds');
  await app.button('Measure').click();
  const args = ['dist/cli/brillig.js', 'evaluate', '-', '--folds', '10', '--layers', 'lemma,features,gloss', '--json'];
  const { layers, all } = JSON.parse(execFileSync('node', args, { input: TREEBANK }).toString());
  for (const [name, score] of Object.entries({ Lemma: layers.lemma, Gloss: layers.gloss, 'Every layer right': all })) {
    await expect(
      page.getByRole('row', { name: new RegExp(`^${name} \\d+ ${(100 * score).toFixed(2)}`) }),
    ).toBeVisible();
  }
});
