import { expect, fileOf, test } from './support/app';

const CORPUS = fileOf('corpus.txt', 'the/DET walk/NOUN ends/VERB\nwe/PRON walk/NOUN home/ADV\nthey/PRON walk/NOUN\n');

test('search, and retag the ticked hits in one step to undo', async ({ app, page }) => {
  await app.create();
  await app.import(CORPUS);
  await app.go('Search');
  await page.getByLabel('Word', { exact: true }).fill('walk');
  await app.see('3 hits');
  await app.choose('Word before: tag', 'PRON');
  await app.see('2 hits');
  await app.button('Tick all').click();
  await app.choose('New tag', 'VERB');
  await app.button(/Retag 2 ticked/).click();
  await expect(app.dialog.getByText('→ VERB')).toHaveCount(2);
  await app.confirm('Retag');
  expect(await app.export()).toBe('the/DET walk/NOUN ends/VERB\nwe/PRON walk/VERB home/ADV\nthey/PRON walk/VERB\n');
  await app.button('Undo').click();
  await app.see('Undone');
  expect(await app.export()).toBe(CORPUS.buffer.toString());
});

test('a runaway expression can be stopped, and the next search works', async ({ app, page }) => {
  await app.start(`${'a'.repeat(60)}b walk`);
  await app.go('Search');
  await app.choose('Word: how to match', 'regex');
  await page.getByLabel('Word', { exact: true }).fill('^(a|a+)+\\1$');
  await app.button('Stop').click();
  await page.getByLabel('Word', { exact: true }).fill('^w.lk');
  await app.see('1 hit');
  await page.getByRole('link', { name: 'walk' }).click();
  await expect(app.row('walk')).toHaveAttribute('aria-selected', 'true');
});

test('a tag is applied to the other uses from the table', async ({ app }) => {
  await app.start('blick one. Two blick. Blick three.');
  await app.typeTags('intj');
  await app.press('ArrowUp', 'Control+u');
  await app.see('2 other uses of');
  await app.confirm('Apply');
  await app.press('PageDown');
  await expect(app.row('blick')).toContainText(/INTJ.*yours/);
});

test('likely mistakes finds a planted one', async ({ app, page }) => {
  await app.create();
  await app.import(fileOf('noisy.txt', `${'the/DET dog/NOUN runs/VERB\n'.repeat(50)}the/DET dog/ADV runs/VERB\n`));
  await app.go('Search', 'Likely mistakes');
  await app.button('Find likely mistakes').click();
  await expect(page.getByRole('table')).toContainText('NOUN ×50, ADV ×1');
  await app.button('Make it NOUN').click();
  expect(await app.export()).not.toContain('ADV');
});

test('merging a tag changes the corpus and the rules together, and one undo restores them', async ({ app, page }) => {
  await app.create();
  await app.import(CORPUS);
  await app.go('Rules', 'Yours');
  await app.pick('Import…', fileOf('rules.txt', 'NOUN -> ADV if previous tag is ADV\n'));
  await app.confirm('Import');
  await app.go('Settings', 'Tags');
  await app.menu('More for ADV', 'Delete');
  await app.see('ADV is used by');
  await app.menu('More for ADV', 'Merge into another tag…');
  await app.choose('Into', 'ADJ');
  await app.confirm('Merge');
  expect(await app.export()).toContain('home/ADJ');
  await app.go('Rules', 'Yours');
  await expect(page.getByRole('table')).toContainText(
    'noun becomes adjective when the previous word is tagged adjective',
  );
  await app.button('Undo').click();
  await expect(page.getByRole('table')).toContainText('noun becomes adverb');
  expect(await app.export()).toContain('home/ADV');
});

test('a tag’s key and the splitting settings take effect', async ({ app, page }) => {
  await app.create();
  await app.go('Settings', 'Tags');
  await page.getByLabel('Key of VERB').fill('v');
  await app.go('Splitting text');
  await page.getByLabel('Marks that are letters').fill("'!");
  await expect(page.getByRole('list', { name: 'How it is split' }).getByText('!Xóõ', { exact: true })).toBeVisible();
  await app.paste("'ama !Xóõ");
  await app.press('Alt+v');
  await expect(app.tagOf("'ama")).toHaveText('VERB');
});

test('texts are renamed, reordered, held out and deleted', async ({ app, page }) => {
  await app.create();
  await app.import([fileOf('one.txt', 'blick/INTJ a/DET\n'), fileOf('two.txt', 'dog/NOUN runs/VERB\n')]);
  await app.menu('More for two', 'Move up');
  await app.menu('More for two', 'Rename…');
  await page.keyboard.type('second\n');
  await app.choose('Role of one', 'held-out');
  expect(await app.export()).toBe('dog/NOUN runs/VERB\nblick/INTJ a/DET\n');
  await app.menu('More for second', 'Delete…');
  await app.confirm('Delete');
  await app.see('The text is deleted');
  await app.paste('blick dog');
  await expect(app.row('blick')).toContainText('new');
  await app.press('ArrowDown');
  await expect(app.row('dog')).toContainText('new');
});

test('a dictionary tags with no corpus, and the lexicon links to uses', async ({ app, page }) => {
  await app.create();
  await app.go('Lexicon', 'Dictionary');
  await app.pick(
    'Import…',
    fileOf('words.csv', 'Word,Most Likely Tag,Other Possible Tags,Gloss\nkalaja,VERB,NOUN,work\n'),
  );
  await app.confirm('Import');
  await app.button('Add a word…').click();
  await page.keyboard.type('ahasu');
  await app.choose('Likeliest tag', 'ADJ');
  await app.confirm('Save');
  await app.paste('kalaja ahasu kalaja.');
  await expect(app.tagOf('kalaja')).toHaveText('VERB');
  await expect(app.tagOf('ahasu')).toHaveText('ADJ');
  await app.go('Lexicon');
  await page.getByRole('link', { name: 'kalaja' }).click();
  await app.see('2 hits');
});
