import { expect, test } from './support/app';

const content = (file) => ({ ...JSON.parse(file.buffer.toString()), savedAt: 0 });

test('a backup restores everything in another browser', async ({ app, colleague, page }) => {
  await app.create('Oromo', 'oromo');
  await app.paste('Isheen deemte. Inni dhufe.');
  await app.press('Enter', 'Control+b', 'Control+e');
  await page.keyboard.type('a note\n');
  await app.see('4 changes in no backup');
  const backup = await app.backUp();
  await expect(page.getByText('in no backup')).toBeHidden();
  await colleague.restore(backup);
  expect(content(await colleague.backUp())).toEqual(content(backup));
  expect(backup.buffer.toString()).toMatch(/"gloss":"she".*"note":"a note"/s);
});

test('restoring never overwrites silently, and replacing can be undone', async ({ app }) => {
  await app.start('dogs run');
  const backup = await app.backUp();
  await app.go('Annotate');
  await app.suggested();
  await app.typeTags('noun verb');
  await app.press('Enter');
  await app.saved();
  await app.restore(backup, 'Keep both');
  await expect(app.button('Test (restored)')).toBeVisible();
  await app.restore(backup, 'Replace the one here');
  await app.see('0 tokens approved');
  await app.button('Undo').click();
  await app.see('2 tokens approved');
});

test('deleting a project asks first and offers a backup', async ({ app, page }) => {
  await app.start('dogs run');
  await app.go('Settings');
  await app.button('Delete this project…').click();
  const backup = await app.download(() => app.dialog.getByRole('button', { name: 'Download a backup' }).click());
  await app.confirm('Delete for good');
  await app.see('“Test” is deleted');
  await expect(page.getByRole('link', { name: 'Test' })).toBeHidden();
  await expect(page.getByRole('alert')).toBeHidden();
  await app.restore(backup);
  await expect(app.row('dogs')).toBeVisible();
});

test.describe('a chosen file', () => {
  const HANDLE = `navigator.storage.getDirectory().then((folder) => folder.getFileHandle('kept.brillig', { create: true }))`;
  const kept = (page) =>
    page.evaluate(`${HANDLE}.then((handle) => handle.getFile()).then((file) => file.text()).catch(() => '')`);
  const overwriteWith = (page, text) =>
    page.evaluate(`${HANDLE}.then((handle) => handle.createWritable()).then(async (stream) => {
      await stream.write(${JSON.stringify(text)});
      await stream.close();
    })`);

  test.beforeEach(async ({ app, page }) => {
    // The system's file dialogs cannot be driven, so they answer with a real file of the browser's private file system.
    await page.addInitScript(`
      showSaveFilePicker = () => ${HANDLE};
      showOpenFilePicker = async () => [await ${HANDLE}];
      const wait = setTimeout;
      setTimeout = (run, delay, ...rest) => wait(run, delay === 10_000 ? 300 : delay, ...rest);`);
    await app.start('dogs run\n\ncats sleep');
    await app.go('Settings', 'Backup');
    await app.button('Choose a file…').click();
    await app.see('Last backup');
  });

  test('is kept up to date, and merged instead of overwritten when it was changed elsewhere', async ({ app, page }) => {
    await app.go('Annotate');
    await app.suggested();
    await app.typeTags('intj');
    await expect.poll(() => kept(page)).toContain('"tag":"INTJ"');

    const theirs = (await kept(page))
      .replace('"form":"cats"', '"form":"cats","tag":"SYM","origin":"linguist"')
      .replace('"dictionary":[]', '"dictionary":[{"word":"wug","tags":["X"]}]');
    await overwriteWith(page, theirs);
    await app.typeTags('num');
    await app.see('was changed from elsewhere');
    await page.reload();
    await app.button('Merge the file…').click();
    await app.see('Dictionary: 1 change');
    expect(await kept(page)).toBe(theirs);
    await app.button('Merge').click();
    await expect.poll(() => kept(page)).toMatch(/"wug".*"INTJ".*"NUM".*"cats"[^}]*"SYM"/s);
    await expect(page.getByRole('alert')).toBeHidden();
  });

  test('is not overwritten by an emptied project, or on being chosen again, until the user says so', async ({
    app,
    page,
  }) => {
    await app.button('Stop updating it').click();
    await app.button('Use an existing backup…').click();
    await app.button('Overwrite the file').click();
    await expect(page.getByRole('alert')).toBeHidden();

    await app.go('Texts');
    await page.getByRole('button', { name: /^More for/ }).click();
    await page.getByRole('menuitem', { name: 'Delete…' }).click();
    await app.dialog.getByRole('button', { name: /^Delete/ }).click();
    await app.see('holds work that has been removed');
    expect(await kept(page)).toContain('"dogs"');
    await app.button('Overwrite the file').click();
    await expect.poll(() => kept(page)).toContain('"texts":[]');
  });
});

test.describe('in Safari', () => {
  test.use({
    userAgent: 'Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.4 Safari/605.1.15',
  });

  test('the user is told of the seven days, and of the browser’s true answer', async ({ app, page }) => {
    await app.start('dogs run');
    await app.go('Settings', 'Backup');
    await app.see('after seven days');
    await app.see((await page.evaluate(() => navigator.storage.persisted())) ? 'has agreed' : 'has not agreed');
  });
});
