import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { sentencesOf } from './files';
import { click, inBrowser, pick, readProbe, untilLearned } from './session';

const APPROVALS = 100;
/** A fast typist. */
const KEY_PAUSE_MS = 120;
const KEYS = ['ArrowDown', 'ArrowDown', 'n', 'Enter', 'ArrowDown', 'Enter'];
/** Far less than a person takes to judge a word. */
const READING_MS = 350;
const SEARCHES = ['the', 'of', 'house', 'walk', 'and'];
const OPENINGS = 5;
/** Long enough for a page that has just opened to finish reading the project. */
const IDLE_MS = 3000;

function report(name: string, times: number[], share = 1): void {
  const value = times.toSorted((first, second) => first - second)[Math.ceil(times.length * share) - 1];
  console.log(`| ${name} | ${value?.toFixed(0) ?? '–'} | ${times.length} |`);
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
  await page.locator('[data-suggested]').first().waitFor();
  // The browser reports only tasks of 50 ms or more.
  report('longest main-thread task while pasting 50,000 words (50 if none is that long)', [
    Math.max(50, ...(await readProbe(page)).longTasks),
  ]);
}

async function pressKeys(page: Page): Promise<void> {
  for (const key of KEYS) {
    await page.keyboard.press(key);
    await setTimeout(KEY_PAUSE_MS);
  }
}

async function correct(page: Page): Promise<void> {
  const count = (isLearning: boolean): Promise<number> =>
    page.evaluate(`probe.approvals.filter(({ isLearning }) => isLearning === ${isLearning}).length`);
  while ((await count(false)) < APPROVALS) {
    // Without a pause, one relearn could follow another for ever.
    if (await page.evaluate('isLearning()')) await untilLearned(page);
    await pressKeys(page);
  }
  while ((await count(true)) < APPROVALS) {
    // A pause after an approval starts a relearn.
    await page.getByRole('progressbar', { name: 'Learning' }).waitFor();
    do await pressKeys(page);
    while (await page.evaluate('isLearning()'));
  }
  const { keys, approvals } = await readProbe(page);
  for (const [name, samples] of [
    ['key to paint', keys],
    ['approval to fresh suggestions', approvals],
  ] as const) {
    for (const isLearning of [true, false]) {
      const times = samples.filter((sample) => sample.isLearning === isLearning).map((sample) => sample.milliseconds);
      const when = `${name}, ${isLearning ? 'during a relearn' : 'between relearns'}`;
      report(`${when}, median`, times, 0.5);
      report(`${when}, 95th percentile`, times, 0.95);
    }
  }
}

async function search(page: Page): Promise<void> {
  await page.keyboard.press('Enter');
  await click(page, 'Search', 'link');
  await page.getByRole('progressbar', { name: 'Learning' }).waitFor();
  const times: number[] = [];
  for (const word of SEARCHES) {
    await page.getByLabel('Word', { exact: true }).fill(word);
    const shownAt = await page.waitForFunction(
      (wanted) => document.querySelector('.in-context a')?.textContent.toLowerCase() === wanted && performance.now(),
      word,
    );
    times.push(Number(await shownAt.jsonValue()) - (await readProbe(page)).typedAt);
  }
  report('search during a relearn, slowest', times);
}

async function checkWords(page: Page): Promise<void> {
  await click(page, 'Check words', 'link');
  await page.getByText('left, the tagger thinks').waitFor();
  await untilLearned(page);
  await page.evaluate('probe.questions.length = 0');
  for (let answer = 0; answer < APPROVALS; answer++) {
    await page.keyboard.press(answer % 2 ? 'Enter' : 'Shift+Enter');
    await setTimeout(READING_MS);
  }
  const { questions } = await readProbe(page);
  for (const isLearning of [true, false]) {
    const times = questions.filter((sample) => sample.isLearning === isLearning).map((sample) => sample.milliseconds);
    const when = `answer to the next word to check, ${isLearning ? 'during a relearn' : 'between relearns'}`;
    report(`${when}, median`, times, 0.5);
    report(`${when}, 95th percentile`, times, 0.95);
  }
}

async function reopen(page: Page): Promise<void> {
  await click(page, 'Annotate', 'link');
  await untilLearned(page);
  const [table, suggestions]: number[][] = [[], []];
  const shownAt = async (selector: string): Promise<number> =>
    Number(
      await (
        await page.waitForFunction((css) => document.querySelector(css) && performance.now(), selector)
      ).jsonValue(),
    );
  for (let round = 0; round < OPENINGS; round++) {
    await setTimeout(IDLE_MS);
    await page.reload({ waitUntil: 'commit' });
    table.push(await shownAt('[role=grid] input'));
    suggestions.push(await shownAt('[data-suggested]'));
  }
  report('page load to a table that takes keys, median', table, 0.5);
  report('page load to suggestions on screen, median', suggestions, 0.5);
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
    await checkWords(page);
  });
}
