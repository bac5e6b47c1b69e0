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
