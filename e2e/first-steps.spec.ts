import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/app';

test('a project with its own tags asks for them, and takes a pasted list', async ({ app, page }) => {
  await page.goto('./');
  await app.button('New project').click();
  await page.getByRole('textbox', { name: 'Project name' }).fill('Own');
  await app.choose('Tags', 'own');
  await page.getByRole('textbox', { name: 'Your tags' }).fill('N = noun, V = verb, IDEO = ideophone');
  await expect(app.dialog.getByRole('listitem')).toHaveText(['N noun', 'V verb', 'IDEO ideophone']);
  await app.confirm('Create');
  await app.go('Settings', 'Tags');
  await expect(page.getByLabel('Description of IDEO')).toHaveValue('ideophone');
  await app.button('Add tags…').click();
  await app.dialog.getByRole('textbox').fill('ADV adverb\nPOSTP postposition');
  await app.confirm('Add');
  await expect(page.getByLabel('Universal tag of ADV')).toHaveValue('ADV');
  await app.go('Evaluate');
  await page.getByRole('link', { name: 'Guide', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Measure' })).toBeFocused();
});

test('the guide and the licences open from the start page', async ({ app, page }) => {
  await page.goto('./');
  const licences = await page.getByRole('link', { name: 'Licences' }).getAttribute('href');
  expect(await (await page.request.get(licences!)).text()).toMatch(/^dexie \d/m);
  await page.getByRole('link', { name: 'Read the guide' }).click();
  await app.go('Correct and approve');
  await expect(page.getByRole('heading', { name: 'Correct and approve' })).toBeFocused();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.getByRole('article').locator('a[href*="/guide/keys"]').first().click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Keys');
});
