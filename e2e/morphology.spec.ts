import { expect, fileOf, test } from './support/app';

const TABLES = [
  ['Roots', 'root\tparadigm\ttag\ndeem\tverb\tVERB\njir\tverb\tAUX\nman\tnoun\tNOUN\n'],
  [
    'Affix rules',
    'paradigm\tsuffix\treplacement\ttag\tfeatures\nverb\ttte\t\tVERB\tpast\nverb\tti\t\tAUX\tfeminine\nnoun\ta\t\tNOUN\tsg\n',
  ],
  ['Morphemes', 'morpheme\tmeaning\nt\tshe\nte\tcompleted\n'],
];

async function importTables(app) {
  await app.go('Lexicon', 'Morphology');
  for (const [tab, table] of TABLES) {
    await app.go(tab);
    await app.pick('Import…', fileOf('table.tsv', table));
    await app.confirm('Import');
  }
}

test('roots and affixes analyse words in the box, the table and the lexicon', async ({ app, page }) => {
  await app.start('mana deemtte jirti zzz');
  await importTables(app);
  await app.go('Try a word');
  await page.getByLabel('Try a word').fill('deemtte');
  await expect(page.getByRole('listitem')).toContainText(/deem with -tte VERB past.*t she.*te completed/);
  await app.go('Words');
  await app.see('analyse 75.0% of the 4 words');
  await app.go('Annotate');
  await expect(app.tagOf('deemtte')).toHaveText('VERB');
  await app.row('deemtte').getByText('deemtte').click();
  await app.see('It heads the verb group deemtte jirti: past, feminine');
});

test('the approaches are compared, with a chart by tag', async ({ app, page }) => {
  await app.create();
  await app.import(fileOf('corpus.txt', 'mana/NOUN deemtte/VERB\n'.repeat(60)));
  await importTables(app);
  await app.go('Evaluate', 'Morphology');
  await app.button('Compare the approaches').click();
  await expect(page.getByRole('row', { name: /Morphology alone/ })).toContainText('100.00');
  await expect(page.getByRole('img', { name: /Accuracy by tag/ })).toBeVisible();
});

test('CN2 rules are listed with examples, and named under “why”', async ({ app, page }) => {
  await app.create();
  await app.import(fileOf('corpus.txt', 'the/DET can/NOUN\nthe/DET can/NOUN\nwe/PRON can/AUX\n'.repeat(30)));
  await app.go('Settings', 'Tagger');
  await app.choose('Method', 'cn2');
  await app.paste('we can');
  await app.press('ArrowDown');
  await expect(app.tagOf('can')).toHaveText('AUX');
  await app.see('Why AUX for can?');
  await page.getByText('How the models voted').click();
  await page.getByRole('link', { name: /^A rule for/ }).click();
  await expect(page.locator('tr.current')).toContainText(/noun or auxiliary|auxiliary or noun/);
  await expect(page.getByRole('table', { name: 'Examples of the rule' })).toContainText('we');
});
