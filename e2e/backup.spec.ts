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

test('a chosen file is kept up to date', async ({ app, page }) => {
  // The system's file dialog cannot be driven, so it answers with a real file of the browser's private file system.
  await page.addInitScript(() => {
    const pick = async () => (await navigator.storage.getDirectory()).getFileHandle('kept.brillig', { create: true });
    Object.assign(window, { showSaveFilePicker: pick });
  });
  await app.start('dogs run');
  await app.go('Settings', 'Backup');
  await app.button('Choose a file…').click();
  await app.see('Last backup');
  await app.go('Annotate');
  await app.suggested();
  await app.typeTags('intj');
  const kept = () =>
    page.evaluate(
      'showSaveFilePicker().then((handle) => handle.getFile()).then((file) => file.text()).catch(() => "")',
    );
  await expect.poll(kept, { timeout: 40_000 }).toContain('"tag":"INTJ"');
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
