import { App, expect, fileOf, test } from './support/app';

test('an edit survives scrolling far away, Back and a reload, and few rows are in the page', async ({ app, page }) => {
  await app.start(Array.from({ length: 2500 }, (_, at) => `word${at} here.`).join(' '));
  await app.typeTags('adv');
  const grid = page.getByRole('grid');
  await page.mouse.move(300, 400);
  await page.mouse.wheel(0, 1_000_000);
  await expect(grid).toContainText('word2499');
  expect(await grid.getByRole('row').count()).toBeLessThan(40);
  await page.mouse.wheel(0, -1_000_000);
  await expect(app.tagOf('word0')).toBeInViewport();
  await app.go('Lexicon');
  await page.goBack();
  await expect(app.tagOf('word0')).toHaveText('ADV');
  await page.reload();
  await expect(app.tagOf('word0')).toHaveText('ADV');
});

test('the next sentence is drawn ahead unseen, and opens with what the approval taught', async ({ app, page }) => {
  await app.start('Zorch blick. Then zorch blick blick.');
  const ahead = page.locator('.out-of-sight .token-row').filter({ hasText: 'Then' });
  await expect(ahead).toBeAttached();
  await expect(ahead).not.toBeInViewport();
  await expect(page.getByRole('gridcell', { name: 'Then', exact: true })).toHaveCount(0);
  await ahead.evaluate((row) => (row.id = 'drawn-ahead'));
  await app.typeTags('noun intj punct');
  await app.press('Enter');
  await expect(app.row('Then')).toHaveId('drawn-ahead');
  await expect(app.row('Then')).toBeInViewport();
  await expect(app.row('blick').locator('.tag-cell .tag')).toHaveText(['INTJ', 'INTJ']);
});

for (const canMove of [true, false]) {
  test(`one box follows the cursor and keeps the keys, ${canMove ? 'with' : 'without'} moveBefore`, async ({
    app,
    page,
  }) => {
    if (!canMove) await page.addInitScript(() => delete Element.prototype.moveBefore);
    await app.start('One dog. Two cats.');
    await app.tagBox.evaluate((box) => (box.id = 'first-box'));
    await app.press('ArrowDown', 'Enter', 'Control+i');
    await expect(app.row('Two').getByRole('combobox', { name: /“Two”/ })).toHaveId('first-box');
    await app.typeTags('num verb');
    await expect(app.tagOf('cats')).toHaveText('VERB');
    await expect(app.tagBox).toBeFocused();
  });
}

test('a sentence of 5,000 words can be worked on', async ({ app, page }) => {
  await app.start(Array.from({ length: 5000 }, (_, at) => `w${at}`).join(' '));
  await app.press('End');
  await app.typeTags('verb');
  await expect(app.tagOf('w4999')).toBeInViewport();
  expect(await page.getByRole('row').count()).toBeLessThan(130);
  await app.press('Enter');
  await app.see('5,000 tokens approved');
});

test('Escape leaves a tag alone, and a slip never enters silently', async ({ app, page }) => {
  await app.start('dog');
  await app.typeTags('noun');
  await page.keyboard.type('ver');
  await app.press('Escape');
  await expect(app.tagOf('dog')).toHaveText('NOUN');
  await app.typeTags('nuon');
  await app.see('is not one of this project’s tags');
  await app.press('Enter', 'Escape');
  await expect(app.tagBox).toBeFocused();
  await expect(app.tagOf('dog')).toHaveText('NOUN');
});

test('twenty quick corrections all land while the tagger relearns', async ({ app, page }) => {
  await app.openExample();
  await app.paste(Array.from({ length: 20 }, (_, at) => `w${at} v${at}.`).join(' '));
  const tags = Array.from({ length: 20 }, (_, at) => ['ADJ', 'VERB', 'INTJ'][at % 3]);
  await page.keyboard.type(tags.map((tag) => `${tag}\nnoun\npunct\n\n`).join(''));
  await expect(app.row('lighthouse')).toBeVisible();
  expect(await app.export()).toContain(tags.map((tag, at) => `w${at}/${tag} v${at}/NOUN ./PUNCT\n`).join(''));
});

test('a new model changes the other sentences but not the one under the cursor', async ({ app, page, context }) => {
  await app.start('blick here. blick there.');
  const before = await app.tagOf('blick').innerText();
  const other = new App(await context.newPage());
  await other.page.goto(page.url());
  await other.import(fileOf('known.txt', 'blick/INTJ now/ADV\n'.repeat(5)));
  await expect(page.locator('.sentence-line').filter({ hasText: 'there' })).toContainText('INTJ');
  await expect(app.tagOf('blick')).toHaveText(before);
  await app.see('The tagger has relearned since');
});

test('keys work on a Cyrillic layout and wait for an input method', async ({ app, page, context }) => {
  await app.start('one two');
  const session = await context.newCDPSession(page);
  const type = (key, code, modifiers = 0) =>
    session.send('Input.dispatchKeyEvent', {
      type: 'keyDown',
      key,
      code,
      modifiers,
      text: modifiers ? undefined : key,
    });
  await type('м', 'KeyV');
  await app.press('Enter');
  await expect(app.tagOf('one')).toHaveText('VERB');
  await session.send('Input.imeSetComposition', { text: 'adj', selectionStart: 3, selectionEnd: 3 });
  await session.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    code: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await expect(app.row('two')).not.toContainText('yours');
  await session.send('Input.insertText', { text: 'adj' });
  await app.press('Enter');
  await expect(app.tagOf('two')).toHaveText('ADJ');
  await type('я', 'KeyZ', 2);
  await expect(app.row('two')).not.toContainText('yours');
});

test('? lists the keys, and Tab leaves the table', async ({ app }) => {
  await app.start('one two');
  await app.press('?');
  await expect(app.dialog).toContainText('Approve the sentence and go on');
  await app.press('Escape');
  await expect(app.tagBox).toBeFocused();
  await app.press('Tab');
  await expect(app.tagBox).not.toBeFocused();
});

test('a mouse can do it all', async ({ app, page }) => {
  await app.start('one two');
  await app.row('two').getByText('two').click();
  await page.getByRole('complementary').getByRole('button', { name: 'ADV', exact: true }).click();
  await app.row('one').getByText('one').click();
  await app.tagBox.click();
  await page.getByRole('option', { name: /^NUM/ }).click();
  await app.button('Approve').click();
  expect(await app.export()).toBe('one/NUM two/ADV\n');
});

test('words and sentences can be mended, and their neighbours keep their tags', async ({ app, page }) => {
  await app.create();
  await app.import(fileOf('text.txt', 'a/DET bigdog/NOUN ran/VERB off/ADP\nit/PRON slept/VERB\nx/X\n'));
  await app.go('Annotate');
  const answer = async (text) => (await page.keyboard.type(`${text}\n`), await expect(app.tagBox).toBeFocused());
  await app.row('bigdog').getByText('bigdog').click();
  await app.menu('Word', 'Split…');
  await answer('big dog');
  await app.typeTags('adj noun');
  await app.press('F2');
  await answer('runs');
  await app.menu('Word', 'Join with the next word');
  await app.typeTags('verb');
  await app.menu('Word', 'Insert a word before…');
  await answer('oops');
  await app.menu('Word', 'Delete');
  await app.menu('Sentence', 'Split before this word');
  await app.menu('Sentence', 'Join with the next sentence');
  await app.press('Enter', 'Enter');
  await page.getByRole('grid').getByText('x', { exact: true }).click();
  await app.menu('Sentence', 'Delete');
  expect(await app.export('tsv')).toBe('a\tDET\nbig\tADJ\ndog\tNOUN\n\nruns off\tVERB\nit\tPRON\nslept\tVERB\n\n');
});

test('flags, notes, filters and the uncertain-first order', async ({ app, page }) => {
  await app.create();
  await app.import(fileOf('known.txt', 'the/DET dog/NOUN runs/VERB ./PUNCT\n'.repeat(30)));
  await app.paste('the dog runs. Zyx qwv jkl mnb. the dog runs.');
  await app.press('Control+b', 'Control+e');
  await page.keyboard.type('ask a speaker\n');
  await app.see('Note: ask a speaker');
  await app.choose('Order', 'uncertain');
  await expect(app.row('qwv')).toBeVisible();
  await app.choose('Show', 'flagged');
  await expect(page.getByRole('rowgroup')).toHaveCount(1);
  await expect(app.row('the')).toContainText('flag');
  await app.choose('Show', 'todo');
  await expect(page.getByRole('rowgroup')).toHaveCount(3);
});

test('right-to-left text keeps its order, and exports gain no marks', async ({ app, page }) => {
  await app.start('אני קורא 3 books היום.');
  const lefts = await page
    .locator('.running span')
    .evaluateAll((words) => words.map((word) => word.getBoundingClientRect().left));
  expect(lefts).toEqual(lefts.toSorted((first, second) => second - first));
  await expect(page.locator('.form')).toHaveText(['אני', 'קורא', '3', 'books', 'היום', '.']);
  expect(await app.export('lines', 'all')).toBe('אני קורא 3 books היום .\n');
});

test('markup and special names are ordinary words', async ({ app, page }) => {
  await app.create('<b>x</b>');
  await app.import(fileOf('odd.tsv', '<script>\tX\n__proto__\tconstructor\nconstructor\t__proto__\n'));
  await app.paste('constructor __proto__');
  await expect(app.tagOf('constructor')).toHaveText('__proto__');
  await expect(page.getByRole('grid')).toContainText('<script>');
});
