import { once } from 'node:events';
import { appendFileSync, cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { expect, test } from './support/app';

test('the first screen loads at most 200 KB of compressed JavaScript', async ({ app, page }) => {
  const scripts: Promise<Buffer>[] = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await page.goto('./', { waitUntil: 'networkidle' });
  await expect(app.button('New project')).toBeVisible();
  const size = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  expect(size).toBeGreaterThan(0);
  expect(size).toBeLessThanOrEqual(200_000);
});

/** A plain static host, with a copy of the app under a sub-path. */
const hosted = test.extend<{ host: { folder: string; stop: () => void } }>({
  serviceWorkers: 'allow',
  host: async ({ page }, use, { outputDir }) => {
    const folder = `${outputDir}/tools/brillig`;
    cpSync('dist/app', folder, { recursive: true });
    const server = createServer(sirv(outputDir, { dev: true })).listen(0, 'localhost');
    await once(server, 'listening');
    const stop = () => void server.close().closeAllConnections();
    await page.goto(`http://localhost:${(server.address() as { port: number }).port}/tools/brillig/`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await use({ folder, stop });
    stop();
  },
});

hosted('after one visit everything works with no network, the on-demand parts too', async ({ app, page, host }) => {
  host.stop();
  await page.reload();
  await app.button('See tags drawn from a translation').click();
  await app.see('projected');
  await page.getByRole('link', { name: 'Brillig' }).click();
  await app.button('Try the example').click();
  await app.suggested();
  expect((await app.exportFile('xlsx')).buffer.subarray(0, 2).toString()).toBe('PK');
  await app.go('Evaluate', 'Learning curve');
  await app.button('Is more annotation helping?').click();
  await expect(page.getByRole('img', { name: /Learning curve/ })).toBeVisible();
});

hosted('from the second visit a key is noted in memory that the relearn shares', async ({ app, page, host }) => {
  host.stop();
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      const [name, , , , flag] = message.argumentList ?? [];
      if (name?.value === 'learn.relearn') window.keyFlag = flag.value;
      postMessage.call(this, message, ...rest);
    };
    addEventListener('keydown', () => (window.flagDuringKey = window.keyFlag?.[0]));
  });
  await page.reload();
  await app.button('Try the example').click();
  await app.suggested();
  await app.press('ArrowDown');
  expect(await page.evaluate(() => window.flagDuringKey)).toBe(1);
  await page.waitForFunction(() => window.keyFlag[0] === 0);
});

hosted('an update is offered, and waits for the user', async ({ app, page, host }) => {
  await page.reload();
  await app.button('Try the example').click();
  await app.suggested();
  appendFileSync(`${host.folder}/sw.js`, '\n// A later build\n');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await app.see('A new version of Brillig is ready');
  await app.typeTags('intj');
  await Promise.all([page.waitForEvent('load'), app.button('Update and reload').click()]);
  await expect(app.tagOf('The')).toHaveText('INTJ');
  await expect(page.getByText('A new version')).toBeHidden();
});

/** Gives every script a new name, as a new build would. */
function publishNewBuild(folder) {
  const scripts = readdirSync(`${folder}/assets`).filter((name) => name.endsWith('.js'));
  const names = new RegExp(scripts.join('|'), 'g');
  for (const path of ['sw.js', 'index.html', ...scripts.map((name) => `assets/${name}`)]) {
    const text = readFileSync(`${folder}/${path}`, 'utf8').replace(names, 'new-$&');
    writeFileSync(`${folder}/${path}`, text.replace(/(url:"index.html",revision:")/, '$1new'));
  }
  for (const name of scripts) renameSync(`${folder}/assets/${name}`, `${folder}/assets/new-${name}`);
}

hosted(
  'a tab that answered “Later” goes on working after another has updated',
  async ({ app, page, context, host }) => {
    await app.button('Try the example').click();
    await app.suggested();
    const other = await context.newPage();
    await other.goto(page.url().split('#')[0]);
    publishNewBuild(host.folder);
    await other.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await app.button('Later').click();
    await Promise.all([other.waitForEvent('load'), other.getByRole('button', { name: 'Update and reload' }).click()]);
    await expect(other.locator('script[src*="new-"]')).toHaveCount(1);

    expect((await app.exportFile('xlsx')).buffer.subarray(0, 2).toString()).toBe('PK');
    await Promise.all([page.close(), other.close()]);
    const fresh = await context.newPage();
    await fresh.goto(other.url());
    await expect.poll(() => fresh.evaluate(() => caches.keys())).toHaveLength(1);
  },
);
