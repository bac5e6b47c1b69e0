import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { sentencesOf } from './files';
import { click, inBrowser, milliseconds, pick, readProbe, untilLearned } from './session';

const APPROVALS = 100;
/** A fast typist. */
const KEY_PAUSE_MS = 120;
const KEYS = ['ArrowDown', 'ArrowDown', 'n', 'Enter', 'ArrowDown', 'Enter'];
const SEARCHES = ['the', 'of', 'house', 'walk', 'and'];
const OPENINGS = 5;

function report(name: string, times: number[], share = 1): void {
  const value = times.toSorted((first, second) => first - second)[Math.ceil(times.length * share) - 1];
  console.log(`| ${name} | ${value.toFixed(0)} | ${times.length} |`);
}

async function pasteWords(page: Page, corpus: string): Promise<void> {
  const text = sentencesOf(corpus, 50_000)
    .map((sentence) => sentence.replace(/\t.*\n?/g, ' '))
    .join('\n\n');
  await click(page, 'Add text');
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.evaluate('probe.longTasks.length = 0');
  await page.keyboard.press('Control+v');
  await click(page, 'Tag text');
  await page.locator('.confidence .figure').first().waitFor();
  // The browser reports only tasks of 50 ms or more.
  report('longest main-thread task while pasting 50,000 words (50 if none is that long)', [
    Math.max(50, ...(await readProbe(page)).longTasks),
  ]);
}

async function correct(page: Page): Promise<void> {
  // Only what happens during a relearn is recorded, and approving without a pause starts one after another.
  while ((await page.evaluate<number>('probe.approvals.length')) < APPROVALS) {
    for (const key of KEYS) {
      await page.keyboard.press(key);
      await page.waitForTimeout(KEY_PAUSE_MS);
    }
  }
  const { keys, approvals } = await readProbe(page);
  report('key to paint, median', keys, 0.5);
  report('key to paint, 95th percentile', keys, 0.95);
  report('approval to the next sentence’s fresh suggestions, median', approvals, 0.5);
  report('approval to the next sentence’s fresh suggestions, 95th percentile', approvals, 0.95);
}

async function search(page: Page): Promise<void> {
  await page.keyboard.press('Enter');
  await click(page, 'Search', 'link');
  await page.getByRole('progressbar', { name: 'Learning' }).waitFor();
  const times: number[] = [];
  for (const word of SEARCHES) {
    await page.getByLabel('Word', { exact: true }).fill(word);
    times.push(
      await milliseconds(() =>
        page.waitForFunction(
          (wanted) => document.querySelector('.in-context a')?.textContent.toLowerCase() === wanted,
          word,
        ),
      ),
    );
  }
  report('search, slowest', times);
}

async function reopen(page: Page): Promise<void> {
  await click(page, 'Annotate', 'link');
  await untilLearned(page);
  const times: number[] = [];
  for (let round = 0; round < OPENINGS; round++) {
    await page.reload({ waitUntil: 'commit' });
    const shownAt = await page.waitForFunction('document.querySelector(".confidence .figure") && performance.now()');
    times.push(Number(await shownAt.jsonValue()));
  }
  report('page load to suggestions on screen, median', times, 0.5);
}

export async function benchTable(corpus: string): Promise<void> {
  console.log('| 200,000 approved tokens and 50,000 to do | ms | samples |\n|---|--:|--:|');
  await inBrowser(async (page, folder) => {
    const path = join(folder, 'corpus.tsv');
    writeFileSync(path, `${sentencesOf(corpus, 200_000).join('\n\n')}\n`);
    await pick(page, 'Open a file', path);
    await click(page, 'Import');
    await page.getByRole('table', { name: 'Texts' }).waitFor();
    await untilLearned(page);
    await pasteWords(page, corpus);
    await correct(page);
    await search(page);
    await reopen(page);
  });
}
