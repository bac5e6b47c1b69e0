import { expect, fileOf, test } from './support/app';

test('Escape cancels a dialog’s job, also when the pressed button has dropped the focus', async ({ app, page }) => {
  /** Starts the dialog's job while another connection keeps it from storing, and presses Escape. */
  async function startAndEscape(button, progress) {
    await expect(app.dialog.getByRole('button', { name: button, exact: true })).toBeEnabled();
    const release = await page.evaluateHandle(async () => {
      const request = indexedDB.open('brillig');
      await new Promise((resolve) => (request.onsuccess = resolve));
      const models = request.result.transaction('models', 'readwrite').objectStore('models');
      let isHeld = true;
      const hold = () => isHeld && (models.count().onsuccess = hold);
      hold();
      return () => (isHeld = false);
    });
    await app.dialog.getByRole('button', { name: button, exact: true }).click();
    await expect(page.getByRole('progressbar', { name: progress })).toBeVisible();
    await page.evaluate(() => (document.activeElement as HTMLElement).blur());
    await app.press('Escape');
    await expect(app.dialog).toBeHidden();
    await release.evaluate((run) => void run());
    await app.saved();
  }
  await app.create();
  await app.import(fileOf('first.txt', 'a/DET b/NOUN\n'));
  await app.pick('Open files…', fileOf('second.txt', 'c/DET d/NOUN\n'));
  await startAndEscape('Import', 'Importing');

  await app.go('Settings', 'Tags');
  await app.menu('More for DET', 'Rename…');
  await page.getByLabel('New name').fill('ART');
  await startAndEscape('Rename', 'Changing the tag');
  expect(await app.export()).toBe('a/DET b/NOUN\n');
});

test('an import that is cancelled while the browser commits it is taken back', async ({ app, page }) => {
  await app.create();
  await app.go('Texts');
  await app.pick('Open files…', fileOf('late.txt', 'a/DET b/NOUN\n'));
  // Escape comes at the last moment: when the worker says that it has stored the text, before the page hears of it.
  await page.evaluate(() => {
    const { addEventListener } = Worker.prototype;
    Worker.prototype.addEventListener = function (type, listener) {
      addEventListener.call(this, type, (event) => {
        if (event.data?.value?.projectId)
          document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
        listener(event);
      });
    };
  });
  await app.confirm('Import');
  await app.saved();
  await page.reload();
  await app.see('0 tokens approved');
  await expect(app.button('Undo')).toBeDisabled();
});
