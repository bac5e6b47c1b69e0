import { strFromU8, unzipSync } from 'fflate';
import { expect, fileOf, test } from './support/app';

const LINES = Array.from({ length: 48 }, (_, at) =>
  at % 4 ? `the/DET can/NOUN w${at}/ADJ` : `we/PRON can/AUX w${at}/ADJ`,
);

async function learnRules(app, method = 'brill') {
  await app.create();
  await app.import(fileOf('corpus.txt', LINES.join('\n')));
  await app.go('Rules', 'How they are learned');
  await app.choose('Method', method);
  await app.go('Learned');
}

test('a learned rule shows its tokens, and stays out once rejected until it is restored', async ({ app, page }) => {
  await learnRules(app);
  const rule = page.getByRole('row').filter({ hasText: 'noun becomes auxiliary' });
  await app.button(/Mark \d+ as reviewed/).click();
  await expect(rule.locator('.mark')).toBeHidden();
  await page.getByLabel('Brill’s notation').check();
  const notation = await rule.locator('code').innerText();
  await rule.getByRole('link', { name: 'Examples' }).click();
  await expect(rule).toContainText('12 right');
  await expect(page.getByRole('table', { name: 'Examples of the rule' })).toContainText('we');
  await rule.getByRole('button', { name: 'Reject' }).click();
  await expect(app.dialog).toContainText('would change no suggestions');
  await app.confirm('Reject the rule');
  // Another wording of the same fact takes its place, which shows that a relearn has finished.
  await expect(rule.locator('.mark')).toHaveText('new');
  await expect(rule.locator('code')).not.toHaveText(notation);
  await app.go('Rejected');
  await app.button('Restore').click();
  await app.confirm('Restore the rule');
  await app.go('Learned');
  await page.getByLabel('Brill’s notation').check();
  await expect(rule.locator('code')).toHaveText(notation);
});

test('the table says which rule fired, and links to it', async ({ app, page }) => {
  await learnRules(app);
  await app.paste('we can');
  await app.press('ArrowDown');
  await app.see('Tagged NOUN 36 times');
  await page.getByText('How the models voted').click();
  await page.getByRole('link', { name: 'Context rule 1' }).click();
  await expect(page.locator('tr.current')).toContainText('noun becomes auxiliary');
  await page.locator('tr.current').getByRole('button', { name: 'Adopt' }).click();
  await expect(app.dialog).toContainText('break 0');
  await app.confirm('Save the rule');
  await app.go('Yours');
  await expect(page.getByRole('table')).toContainText('noun becomes auxiliary');
});

test('the models’ votes stay open, or closed, from word to word', async ({ app, page }) => {
  await learnRules(app);
  await app.paste('we can');
  const votes = page.locator('.why details');
  await app.see('Why PRON for we?');
  await votes.getByText('How the models voted').click();
  await app.row('can').getByText('can').click();
  await app.see('Tagged NOUN 36 times');
  await expect(votes.getByRole('link', { name: 'Context rule 1' })).toBeVisible();
  await votes.getByText('How the models voted').click();
  await app.row('we').getByText('we').click();
  await app.see('Why PRON for we?');
  await expect(votes).toHaveJSProperty('open', false);
});

test('an own rule is previewed, and then always wins', async ({ app, page }) => {
  await learnRules(app, 'blend');
  await app.paste('the can');
  await app.press('ArrowDown');
  await app.menu('Word', 'Write a rule from it…');
  await app.choose('To the tag', 'INTJ');
  await expect(app.dialog).toContainText(/change 1 suggestion .*fix 0 and break 36/);
  await page.getByLabel('Or as text').fill('NOUN -> NUON if word is can');
  await app.see('NUON is not one of this project’s tags');
  await page.getByLabel('Or as text').fill('NOUN or AUX -> INTJ if word is can');
  await expect(app.dialog).toContainText('break 48');
  await app.confirm('Save the rule');
  await app.go('Annotate');
  await expect(app.tagOf('can')).toHaveText('INTJ');
  await app.see('Your rule 1');
  await app.button('Undo').click();
  await expect(app.tagOf('can')).toHaveText('NOUN');
});

test('an affix is typed as linguists write it', async ({ app, page }) => {
  await learnRules(app);
  await app.paste('kusoma manatti');
  await app.go('Rules', 'Yours');
  await app.button('Write a rule…').click();
  await app.choose('To the tag', 'INTJ');
  await page.getByLabel('Condition 1: value').pressSequentially('-tti');
  await expect(app.dialog).toContainText('change 1 suggestion');
  await page.getByLabel('Condition 1: value').fill('ku-');
  await expect(page.getByLabel('Or as text')).toHaveValue('any -> INTJ if word starts with ku');
  await expect(page.getByRole('table', { name: 'What the rule would change' })).toContainText('kusoma');
});

test('Brill’s files go in, with bad lines named, and come out', async ({ app }) => {
  await app.create();
  await app.go('Rules', 'Brill’s files');
  await app.button('Import…').click();
  await app.pick('Lexicon…', fileOf('LEXICON', 'to TO\nwalk NN VB\n'));
  await app.pick('Lexical rules…', fileOf('LEXICAL', 'ly hassuf 2 RB x\nehassuf 1 VB 3\n'));
  await app.pick('Contextual rules…', fileOf('CONTEXT', 'NN VB PREVTAG TO\n'));
  await app.see(/Line 2: .*a space seems to be missing/);
  await app.see('2 words and 2 rules');
  await app.confirm('Import');
  const files = unzipSync((await app.download(() => app.button('Export').click())).buffer);
  expect(strFromU8(files.CONTEXTUALRULEFILE)).toBe('NN VB PREVTAG TO\n');
  await app.paste('to walk oddly');
  await expect(app.tagOf('walk')).toHaveText('VB');
  await expect(app.tagOf('oddly')).toHaveText('RB');
});

test('Brill’s files in the thesis’s spelling of the Afaan Oromo tags get the project’s', async ({ app }) => {
  await app.create('Oromo', 'oromo');
  await app.go('Rules', 'Brill’s files');
  await app.button('Import…').click();
  await app.pick('Lexicon…', fileOf('LEXICON', 'blick AD\nwug ODD\n'));
  await app.see('AD is read as ADV. These tags will be added to the project’s: ODD.');
  await app.confirm('Import');
  await app.paste('blick');
  await expect(app.tagOf('blick')).toHaveText('ADV');
});
