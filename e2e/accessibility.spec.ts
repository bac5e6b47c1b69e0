import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from './support/app';

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds no violation on any page, ${colorScheme}`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    async function check() {
      await expect(page.getByRole('main').getByRole('progressbar')).toHaveCount(0);
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      expect
        .soft(
          violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`)),
          page.url(),
        )
        .toEqual([]);
    }
    async function checkAfter(button: string, text: string | RegExp) {
      await app.button(button).click();
      await app.see(text);
      await check();
    }

    await app.openExample();
    await app.see('Elsewhere');
    await check();
    await app.press('Space');
    await check();
    await app.press('Escape', '?');
    await check();
    await app.press('Escape');
    for (const name of ['Texts', 'Search', 'Lexicon', 'Rules', 'Evaluate', 'Settings']) {
      await app.go(name);
      const tabs = page.getByRole('navigation', { name, exact: true }).getByRole('link');
      await expect(tabs.first()).toBeVisible();
      for (const tab of await tabs.all()) {
        await tab.click();
        await check();
      }
    }
    await app.go('Evaluate');
    await checkAfter('Measure', 'Confusion matrix');
    await app.go('Learning curve');
    await checkAfter('Is more annotation helping?', 'Tokens learned from');
    await app.go('Rules', 'Yours');
    await checkAfter('Write a rule…', 'Or as text');
    await app.press('Escape');
    await app.go('Search');
    await page.keyboard.type('the');
    await checkAfter('Tick all', 'hits');
    await page.getByRole('link', { name: 'Brillig' }).click();
    await app.see('Your projects');
    await check();
    await checkAfter('See tags drawn from a translation', 'projected');
  });
}
