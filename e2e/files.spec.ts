import { readdirSync, readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { corpusPath, hasCorpora } from '../src/testing/corpora';
import { expect, fileOf, test } from './support/app';

const SLASH = 'café/NOUN =SUM(A1)/X 007/NUM\nthe/DET dog/NOUN\nit/PRON runs/VERB\n';

const CONLLU = `# sent_id = 1
# text = Don't go
1-2\tDon't\t_\t_\t_\t_\t_\t_\t_\t_
1\tDo\tdo\tAUX\tVB\tMood=Imp\t3\taux\t_\t_
2\tn't\tnot\tPART\tRB\t_\t3\tadvmod\t_\t_
3\tgo\tgo\tVERB\tVB\t_\t0\troot\t_\tSpaceAfter=No

`;

for (const format of ['tsv', 'csv', 'xlsx', 'conllu']) {
  test(`a corpus goes out as ${format} and starts a new project`, async ({ app, page }) => {
    await app.create();
    await app.import(fileOf('corpus.txt', SLASH));
    const exported = await app.exportFile(format);
    await page.goto('./');
    await app.pick('Open a file', exported);
    await app.confirm('Import');
    expect(await app.export()).toBe(SLASH);
  });
}

test('changing one tag of a CoNLL-U file changes one field', async ({ app }) => {
  await app.create();
  await app.import(fileOf('tree.conllu', CONLLU));
  await app.go('Annotate');
  await expect(app.tagBox).toBeFocused();
  await app.typeTags('verb');
  expect(await app.export('conllu')).toBe(CONLLU.replace('AUX', 'VERB'));
});

test('real treebanks come back byte for byte', async ({ app, page }) => {
  test.skip(!hasCorpora, 'The public corpora are absent.');
  test.slow();
  for (const name of readdirSync(corpusPath('conllu'))) {
    await page.goto('./');
    await app.pick('Open a file', corpusPath(`conllu/${name}`));
    await app.confirm('Import');
    const exported = await app.exportFile('conllu', 'all');
    expect(exported.buffer.equals(readFileSync(corpusPath(`conllu/${name}`))), name).toBe(true);
  }
});

test('the preview names a guessed encoding and near-duplicate tags, and each can be changed', async ({ app, page }) => {
  await app.create('Own', 'own');
  await app.pick(
    'Open files…',
    fileOf('old.csv', Buffer.from('POS;Word\r\nNN;caf\xe9\r\nNN;na\xefve\r\nnn;dog\r\n', 'latin1')),
  );
  await page.getByLabel(/Encoding \(a guess/).selectOption('windows-1251');
  await app.see('cafй');
  await app.choose('Encoding', 'windows-1252');
  await page.getByLabel(/Merge the tags.*NN and nn/).check();
  await app.see('1 new tag: NN');
  await app.confirm('Import');
  expect(await app.export()).toBe('café/NN naïve/NN dog/NN\n');
});

test('drafts are the suggestion until the text is re-tagged, and only approved work comes back approved', async ({
  app,
  page,
}) => {
  await app.create();
  await app.pick('Open files…', fileOf('draft.txt', 'the/DET dog/NOUN\nthe/INTJ cat/NOUN\n'));
  await app.choose('The file’s tags are', 'drafts');
  await app.see('0 approved');
  await app.confirm('Import');
  await app.suggested();
  await app.press('Enter');
  await expect(app.row('the')).toContainText(/INTJ.*draft/);
  await app.go('Texts');
  await app.menu('More for draft', 'Re-tag its drafts');
  await app.see('now suggests');
  await app.button('Export…').click();
  await app.choose('Sentences', 'all');
  await page.getByLabel('Include unapproved tags').check();
  await app.choose('Format', 'tsv');
  await app.see('cannot be told apart');
  await app.choose('Format', 'conllu');
  const exported = await app.download(() => app.confirm('Download'));
  expect(exported.buffer.toString()).not.toContain('INTJ');
  await app.pick('Open files…', exported);
  await app.see('2 sentences, 1 approved');
  await app.see('“draft” already has the same words');
});

test('a corpus is split into train, dev and test', async ({ app, page }) => {
  await app.create();
  await app.import(fileOf('corpus.txt', 'a/DET b/NOUN\n'.repeat(10)));
  await app.button('Export…').click();
  await app.choose('Format', 'slash');
  await page.getByLabel('Split into train, dev and test files').check();
  const files = unzipSync((await app.download(() => app.confirm('Download'))).buffer);
  expect(Object.entries(files).map(([name, bytes]) => [name, bytes.length / 13])).toEqual([
    ['Test.train.txt', 8],
    ['Test.dev.txt', 1],
    ['Test.test.txt', 1],
  ]);
});

test('a split keeps held-out texts out of the training file', async ({ app, page }) => {
  await app.create();
  await app.import(fileOf('kept.txt', 'x/DET y/VERB\n'));
  await page.getByLabel('Role of kept').selectOption('held-out');
  await app.import(fileOf('corpus.txt', 'a/DET b/NOUN\n'.repeat(10)));
  await app.button('Export…').click();
  await app.choose('Format', 'slash');
  await page.getByLabel('Split into train, dev and test files').check();
  const files = unzipSync((await app.download(() => app.confirm('Download'))).buffer);
  expect(Buffer.from(files['Test.train.txt']).toString()).toBe('a/DET b/NOUN\n'.repeat(8));
  expect(Buffer.from(files['Test.test.txt']).toString()).toBe('a/DET b/NOUN\nx/DET y/VERB\n');
});

test('a dropped file and a pasted corpus get the preview', async ({ app, page }) => {
  await app.create();
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(['dog\\NOUN runs\\VERB'], 'dropped.txt'));
    return data;
  });
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await app.confirm('Import');
  await app.go('Paste');
  await page.getByLabel('Text to tag').fill('a/DET cat/NOUN');
  await app.button('Tag text').click();
  await app.confirm('Import');
  expect(await app.export()).toBe('dog/NOUN runs/VERB\na/DET cat/NOUN\n');
});

test('a file that cannot be read names the cause and changes nothing', async ({ app, page }) => {
  await app.start('One text.');
  const backup = await app.backUp();
  const cases = [
    [fileOf('paper.pdf', '%PDF-1.7\n\x00\x01'), /PDF/],
    [fileOf('empty.txt', ''), /empty/],
    [fileOf('cut.brillig', backup.buffer.subarray(0, 900)), /cut off/],
    [fileOf('new.brillig', backup.buffer.toString().replace(/"version":\d+/, '"version":99')), /newer version/],
  ] as const;
  for (const [file, message] of cases) {
    await app.pick('Open files…', file);
    await expect(app.dialog.getByRole('alert')).toHaveText(message);
    await app.press('Escape');
  }
  await expect(page.getByRole('table').getByRole('link')).toHaveCount(1);
});

test('a worker that has read a large file ends, and the next job starts another', async ({ app, page }) => {
  await app.create();
  await app.go('Texts');
  const isStudy = async (worker) => (await worker.evaluate(() => self.name).catch(() => '')) === 'study';
  const started = page.waitForEvent('worker', isStudy);
  await app.pick('Open files…', fileOf('small.txt', 'a/DET dog/NOUN\n'));
  const study = await started;
  await app.confirm('Import');
  expect(page.workers()).toContain(study);
  await app.pick('Open files…', fileOf('large.txt', `${'long'.repeat(25)}/ADJ cat/NOUN\n`.repeat(10_000)));
  await app.confirm('Import');
  expect(page.workers()).not.toContain(study);
  await app.see('20,002 tokens approved');
});
