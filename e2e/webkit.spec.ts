import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { findWebKit } from '../scripts/browsers.js';
import { launchWebKit } from './support/webkit';

test('no built file imports an entry, which WebKit would run a second time', () => {
  const files = readdirSync('dist/app/assets').filter((name) => name.endsWith('.js'));
  const page = readFileSync('dist/app/index.html', 'utf8').match(/<script[^>]* src="\.\/assets\/([^"]+)"/)![1];
  const entries = [page, ...files.filter((name) => name.includes('.worker-'))];
  expect(entries).toHaveLength(1 + readdirSync('src/worker').filter((name) => name.endsWith('.worker.ts')).length);
  const imported = files.flatMap((name) => {
    const code = readFileSync(`dist/app/assets/${name}`, 'utf8');
    return Array.from(code.matchAll(/\b(?:from|import)\s*\(?\s*["'`]\.\/([^"'`]+)/g), ([, target]) => target);
  });
  expect(imported.length).toBeGreaterThan(files.length);
  expect(entries.filter((entry) => imported.includes(entry))).toEqual([]);
});

test('the main loop, a CSV import and an undo work in WebKit', async ({ baseURL }, { outputDir }) => {
  test.skip(!findWebKit(), 'WebKitWebDriver or xvfb-run is not installed.');
  test.slow();
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/more.csv`, 'word,tag\nInni,PRON\ndhufe,VERB\n');
  const browser = await launchWebKit(outputDir);
  const textOf = (selector: string) => expect.poll(() => browser.textOf(selector));
  try {
    await browser.goto(baseURL!);
    await browser.click('New project');
    await browser.fill('//*[@role="dialog"]//input', 'Oromo');
    await browser.click('Create');
    await browser.fill('//textarea', 'Isheen mana deemte. Inni deemte.');
    await browser.click('Tag text');
    await textOf('[data-suggested]').not.toBe('');
    await browser.type('pron\nnoun\nverb\n\n');
    await textOf('.running').toBe('Inni deemte.');
    await textOf('.tag-cell .tag').toMatch(/ VERB PUNCT$/);
    await textOf('[role=status]').toBe('Saved');

    // Reading CSV loads a part of the worker on demand. Each job after that must still run once.
    await browser.click('Texts');
    await browser.fill('//input[@type="file"]', `${outputDir}/more.csv`);
    await browser.click('Import');
    await textOf('footer').toContain('6 tokens approved');
    await textOf('[role=dialog]').toBe('');
    await browser.pressWithControl('z');
    await textOf('body').toContain('Undone: add “more”');
    await textOf('[role=status]').toBe('Saved');
    await expect.poll(() => browser.run('return navigator.serviceWorker.controller !== null')).toBe(true);
    await browser.reload();
    await textOf('footer').toContain('4 tokens approved');

    // The service worker now serves the page, isolated, and the workers must still start.
    expect(await browser.run('return crossOriginIsolated')).toBe(true);
    await browser.click('Annotate');
    await textOf('[data-suggested]').toContain('Inni');
  } finally {
    await browser.close();
  }
});
