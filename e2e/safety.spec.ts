import { App, expect, fileOf, test } from './support/app';
import { cachedModelSize, fillDisk, withDatabase } from './support/database';

for (const wrapped of [false, true]) {
  test(`a full disk${wrapped ? ' inside an AbortError' : ''} warns, keeps the edits and still exports`, async ({
    app,
    page,
  }) => {
    await app.start('dogs run');
    const makeRoom = await fillDisk(page, wrapped);
    await app.typeTags('noun verb');
    await app.press('Enter');
    await expect(page.getByRole('alert')).toContainText('The disk is full');
    await expect(page.getByRole('status')).toHaveText('Not saved');
    expect(await app.export('slash', 'all')).toBe('dogs/NOUN run/VERB\n');
    expect((await app.backUp()).buffer.toString()).toContain('"approved":true');
    await makeRoom();
    // With no click, a timer tries again.
    if (wrapped) await app.button('Try again').click();
    await expect(page.getByRole('status')).toHaveText('Saved', { timeout: 15_000 });
    await page.reload();
    expect(await app.export()).toBe('dogs/NOUN run/VERB\n');
  });
}

test('storage cleared under an open project warns, and a backup is made from memory', async ({
  app,
  page,
  context,
  baseURL,
}) => {
  await app.start('dogs run');
  await app.see('Elsewhere');
  const session = await context.newCDPSession(page);
  await session.send('Storage.clearDataForOrigin', { origin: baseURL!, storageTypes: 'indexeddb' });
  await app.typeTags('verb');
  await expect(page.getByRole('alert')).toContainText('not being saved');
  await expect(app.tagOf('dogs')).toHaveText('VERB');
  const backup = await app.download(() => app.button('Download a backup').click());
  expect(backup.buffer.toString()).toMatch(/"form":"dogs","after":" ","tag":"VERB".*"form":"run"/);
});

test('a database that will not open is reported and not deleted', async ({ app, page, context }) => {
  await app.start('dogs run');
  const broken = await context.newPage();
  await broken.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Internal error', 'UnknownError');
    };
  });
  await broken.goto('./');
  await expect(broken.getByRole('alert')).toContainText('storage could not be used');
  await page.reload();
  await expect(app.row('dogs')).toBeVisible();
});

test('two tabs stay in step, and a clash loses neither edit', async ({ app, page, context }) => {
  await app.start('one two');
  const other = new App(await context.newPage());
  await other.page.goto(page.url());
  await other.suggested();
  await app.typeTags('num');
  await expect(other.row('one')).toContainText(/NUM.*yours/);

  // Holding this tab's write back lets the other tab get there first.
  const release = await fillDisk(page, false);
  await app.typeTags('adj');
  await expect(page.getByRole('status')).toHaveText('Not saved');
  await other.press('ArrowDown');
  await other.typeTags('adv');
  await other.saved();
  await release();
  await app.button('Try again').click();
  await expect(app.dialog).toContainText(/The other tab.*two ADV.*This tab.*two ADJ/);
  await app.confirm('Keep this tab’s');
  await expect(other.tagOf('two')).toHaveText('ADJ');
  await app.saved();
});

test('keeping this tab’s sentence over another tab’s split of it doubles no word', async ({ app, page, context }) => {
  await app.start('one two');
  const other = new App(await context.newPage());
  await other.page.goto(page.url());
  await other.suggested();
  const release = await fillDisk(page, false);
  await app.typeTags('num');
  await expect(page.getByRole('status')).toHaveText('Not saved');
  await other.press('ArrowDown');
  await other.menu('Sentence', 'Split before this word');
  await other.saved();
  await release();
  await app.button('Try again').click();
  await app.confirm('Keep this tab’s');
  expect(await app.export('lines', 'all')).toBe('one two\n');
});

test('an open box never edits a word that another tab has put in its place', async ({ app, page, context }) => {
  await app.start('one two');
  const other = new App(await context.newPage());
  await other.page.goto(page.url());
  await other.suggested();
  await app.menu('Word', 'Edit…');
  await other.menu('Word', 'Delete');
  await expect(app.row('one')).toBeHidden();
  await page.keyboard.type('uno\n');
  await app.see('Another tab has just changed this sentence');
  expect(await other.export('lines', 'all')).toBe('two\n');
});

test('an old tab stops writing when a newer version upgrades the database', async ({ app, page }) => {
  await app.start('one two');
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        const request = indexedDB.open('brillig', 1000);
        request.onsuccess = () => resolve(request.result.close());
      }),
  );
  await app.typeTags('num');
  await app.see('holding 1 edit');
  await expect(page.getByRole('alert')).toContainText('A newer version');
  const stored = await withDatabase(page, (database, done) => {
    const request = database.transaction('batches').objectStore('batches').getAll();
    request.onsuccess = () => done(JSON.parse(request.result[0].sentences[0].tokens[0]));
  });
  expect(stored).toEqual({ form: 'one', after: ' ' });
});

test('a crashed tagger restarts by itself and still knows what was approved', async ({ app, page }) => {
  await app.start('blick. A blick.');
  await app.typeTags('intj');
  await app.press('Enter');
  await app.saved();
  const restarted = page.waitForEvent('worker', (worker) => worker.url().includes('tagging'));
  await page
    .workers()
    .find((worker) => worker.url().includes('tagging'))!
    .evaluate(() => void setTimeout(() => self.close()));
  await restarted;
  await app.paste('The blick');
  await expect(app.tagOf('blick')).toHaveText('INTJ');
});

test('a corrupt cached model is rebuilt', async ({ app, page }) => {
  await app.create();
  await app.import(fileOf('known.txt', 'blick/INTJ now/ADV\n'));
  await app.paste('blick');
  await page.goto('./');
  await withDatabase(page, (database, done) => {
    const store = database.transaction('models', 'readwrite').objectStore('models');
    const request = store.getAll();
    request.onsuccess = () => store.put({ ...request.result[0], clock: 999, bytes: new Uint8Array(3) });
    store.transaction.oncomplete = () => done();
  });
  await page.getByRole('link', { name: 'Test' }).click();
  await expect(app.tagOf('blick')).toHaveText('INTJ');
  expect(await cachedModelSize(page)).toBeGreaterThan(3);
});

test('a crashed page offers the backup', async ({ app, page }) => {
  await app.start('dogs run');
  await page.route('**/RulesPage-*.js', (route) => route.abort());
  await app.go('Rules');
  await app.see('This page has stopped working');
  expect((await app.download(() => app.button('Download a backup').click())).buffer.toString()).toContain('"dogs"');
  await app.go('Annotate');
  await expect(app.row('dogs')).toBeVisible();
});
