import { findFirefox } from '../scripts/browsers.js';
import { expect, test } from './support/app';

// The installed Firefox, driven over WebDriver BiDi.
test.use({ browserName: 'firefox', channel: 'moz-firefox', launchOptions: { executablePath: findFirefox() } });
test.skip(!findFirefox(), 'Firefox is not installed.');

test('the main loop works in Firefox', async ({ app, page }) => {
  await app.start('Isheen mana deemte. Inni deemte.');
  await app.typeTags('pron noun verb');
  await app.press('Enter');
  await expect(app.row('Inni')).toBeVisible();
  await expect(app.tagOf('deemte')).toHaveText('VERB');
  await app.saved();
  await page.reload();
  await app.suggested();
  await app.typeTags('pron');
  await app.press('Enter');
  await app.see('7 tokens approved');
  await app.go('Search');
  await page.getByLabel('Word', { exact: true }).fill('deemte');
  await app.see('2 hits');
  expect(await app.export()).toBe('Isheen/PRON mana/NOUN deemte/VERB ./PUNCT\nInni/PRON deemte/VERB ./PUNCT\n');
});
