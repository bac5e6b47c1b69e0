import { readFileSync } from 'node:fs';
import { expect, fileOf, test } from './support/app';
import { loadDump } from './support/database';

// Users hold data like this, so the fixtures are never regenerated. Both are one project, with every field in use.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const { parts, texts, sentences } = JSON.parse(fixture('format-1.brillig').toString());

async function expectWhole(app) {
  expect(JSON.parse((await app.backUp()).buffer.toString())).toMatchObject({ parts, texts, sentences });
  await app.paste('blick zorch');
  await expect(app.page.locator('.tag-cell')).toHaveText(['INTJ', 'SYM']);
}

test('a project file of format 1 opens whole', async ({ app }) => {
  await app.restore(fileOf('format-1.brillig', fixture('format-1.brillig')));
  await expectWhole(app);
});

test('a database of format 1 opens whole, with its undo log', async ({ app, page }) => {
  await loadDump(page, fixture('format-1-database.json').toString());
  await page.goto('./');
  await page.getByRole('link', { name: 'Format 1' }).click();
  await app.button('Redo').click();
  await app.see('Redone: tag “redone” as ADJ');
  await app.button('Undo').click();
  await app.see('Undone:');
  await expectWhole(app);
});

test('a database that cannot be upgraded is offered as a backup, and upgraded once it can be', async ({
  app,
  page,
}) => {
  await loadDump(page, fixture('format-1-database.json').toString());
  await page.addInitScript(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
    Object.assign(window, { makeRoom: () => void (IDBObjectStore.prototype.put = put) });
  });
  await page.goto('./');
  await app.see('The disk is full');
  const backup = await app.download(() => app.button(/Download “\s*Format 1\s*”/).click());
  expect(JSON.parse(backup.buffer.toString())).toMatchObject({ version: 1, parts, texts, sentences });
  await page.evaluate('makeRoom()');
  await app.button('Try again').click();
  await expect(page.getByRole('link', { name: 'Format 1' })).toBeVisible();
  await expect(page.getByText('could not be upgraded')).toBeHidden();
});

test('turning layers on makes the values that release 1 carried editable, and can be undone', async ({ app, page }) => {
  const stored = async () => (await app.backUp()).buffer.toString();
  await app.restore(fileOf('format-1.brillig', fixture('format-1.brillig')));
  await app.go('Settings');
  await page.getByLabel('Gloss').check();
  await page.getByLabel('Lemma').check();
  await app.saved();
  expect(await stored()).toMatch(/"layers":\["lemma","gloss"\].*"lemma":"not".*"gloss":"go".*"gloss":"hello"/s);
  await app.button('Undo').click();
  await app.see('Undone: change the layers');
  const undone = await stored();
  expect(undone).toContain('"gloss":"hello"');
  expect(undone).not.toContain('"lemma"');
});
