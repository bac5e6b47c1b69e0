import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, fileOf, test } from './support/app';
import { loadDump } from './support/database';

// Users hold data like this, so the fixtures are never regenerated. A format's database and backup are one
// project, with every field in use.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const { parts, texts, sentences } = JSON.parse(fixture('format-1.brillig').toString());

const RELEASE_1 = new URL('../../shared/release-1/', import.meta.url);

async function expectBackup(app, file: Buffer) {
  const { parts, texts, sentences, sources } = JSON.parse(file.toString());
  const backup = JSON.parse((await app.backUp()).buffer.toString());
  expect(backup).toMatchObject({ parts, texts, sentences });
  expect(backup.sources).toEqual(sources);
}

async function openDatabase(app, dump: string, name: string) {
  await loadDump(app.page, dump);
  await app.page.goto('./');
  await app.page.getByRole('link', { name }).click();
}

async function expectWhole(app) {
  await expectBackup(app, fixture('format-1.brillig'));
  await app.paste('blick zorch');
  await expect(app.tagOf('blick')).toHaveText('INTJ');
  await expect(app.tagOf('zorch')).toHaveText('SYM');
}

test('a project file of format 1 opens whole', async ({ app }) => {
  await app.restore(fileOf('format-1.brillig', fixture('format-1.brillig')));
  await expectWhole(app);
});

test('a database of format 1 opens whole, with its undo log', async ({ app }) => {
  await openDatabase(app, fixture('format-1-database.json').toString(), 'Format 1');
  await app.button('Redo').click();
  await app.see('Redone: tag “redone” as ADJ');
  await app.button('Undo').click();
  await app.see('Undone:');
  await expectWhole(app);
});

test('a real database of release 1 opens whole', async ({ app }) => {
  test.skip(!existsSync(RELEASE_1), 'Needs ../shared/release-1');
  const read = (name) => gunzipSync(readFileSync(new URL(name, RELEASE_1)));
  const [database] = JSON.parse(read('browser-storage.json.gz').toString()).databases;
  const backup = read('backup.brillig.gz');
  await openDatabase(app, JSON.stringify(database), JSON.parse(backup.toString()).parts.name);
  await app.suggested();
  await expectBackup(app, backup);
});

test('a database of format 2 opens whole, with its undo log, its model and its ELAN file', async ({ app, page }) => {
  await openDatabase(app, fixture('format-2-database.json').toString(), 'Format 2');
  await app.button('Redo').click();
  await app.see('Redone: set the lemma of “redone”');
  await app.button('Undo').click();
  await app.see('Undone: set the lemma of “redone”');
  await expectBackup(app, fixture('format-2.brillig'));

  await app.menu('More for story', 'Export…');
  const eaf = await app.download(() => app.confirm('Download'));
  expect(eaf.buffer.toString()).toContain('<ANNOTATION_VALUE>PROG</ANNOTATION_VALUE>');
  await page.getByRole('link', { name: 'sent', exact: true }).click();
  await expect(app.tagOf('tamika')).toHaveText('VERB');
  await expect(app.valueOf('tamika', 'features')).toHaveText('Tense=Fut');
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
