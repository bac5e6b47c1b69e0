import { setTimeout } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import type { BenchCorpus } from './corpora';
import { click, importCorpus, inBrowser, readProbe, untilLearned, type Probe, type Sample } from './session';

const APPROVALS = 100;
/** A fast typist. */
const KEY_PAUSE_MS = 120;
const KEYS = ['ArrowDown', 'ArrowDown', 'n', 'Enter', 'ArrowDown', 'Enter'];
/** Far less than a person takes to judge a word. */
const READING_MS = 350;
const SEARCHES = ['a', 'is', 'most', 'van', 'de'];
const OPENINGS = 5;
/** Seldom, so as not to disturb the page. The times are the probe's own. */
const POLL_MS = 1000;
/** Long enough for a page that has just opened to finish reading the project, and for a pause to start a relearn. */
const IDLE_MS = 3000;

function report(name: string, times: number[]): void {
  const sorted = times.toSorted((first, second) => first - second);
  const [median, high] = [0.5, 0.95].map((share) => sorted[Math.ceil(times.length * share) - 1]?.toFixed(0) ?? '–');
  console.log(`| ${name} | ${median} | ${high} | ${times.length} |`);
}

function reportByLearning(name: string, samples: Sample[]): void {
  for (const isLearning of [true, false]) {
    const times = samples.filter((sample) => sample.isLearning === isLearning).map((sample) => sample.milliseconds);
    report(`${name}, ${isLearning ? 'during a relearn' : 'between relearns'}`, times);
  }
}

async function probeWith(page: Page, field: keyof Probe): Promise<Probe> {
  for (;;) {
    await setTimeout(POLL_MS);
    const probe = await readProbe(page);
    if (probe[field] !== undefined) return probe;
  }
}

async function pasteWords(page: Page, corpus: BenchCorpus): Promise<void> {
  await click(page, 'Add text');
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), corpus.words(50_000));
  await page.evaluate('probe.longTasks.length = 0');
  await page.keyboard.press('Control+v');
  await click(page, 'Tag text');
  const { longTasks } = await probeWith(page, 'suggestionsAt');
  // The browser reports only tasks of 50 ms or more.
  report('longest main-thread task while pasting 50,000 words (50 if none is that long)', [Math.max(50, ...longTasks)]);
}

async function pressKeys(page: Page): Promise<void> {
  for (const key of KEYS) {
    await page.keyboard.press(key);
    await setTimeout(KEY_PAUSE_MS);
  }
}

/** Release 1 relearns after every pause. A later one has to be asked, as it learns this much well enough online. */
async function startRelearn(page: Page): Promise<void> {
  await setTimeout(IDLE_MS);
  if (await page.evaluate('isLearning()')) return;
  const { length } = (await readProbe(page)).keys;
  await page.keyboard.press('Control+k');
  await page.keyboard.type('Relearn now\n');
  await page.getByRole('progressbar', { name: 'Learning' }).waitFor();
  await setTimeout(KEY_PAUSE_MS);
  await page.evaluate(`probe.keys.length = ${length}`);
}

async function correct(page: Page, layout: string): Promise<void> {
  const count = (isLearning: boolean): Promise<number> =>
    page.evaluate(`probe.approvals.filter(({ isLearning }) => isLearning === ${isLearning}).length`);
  await page.evaluate('probe.keys.length = probe.approvals.length = 0');
  while ((await count(false)) < APPROVALS) {
    // Without a pause, one relearn could follow another for ever.
    if (await page.evaluate('isLearning()')) await untilLearned(page);
    await pressKeys(page);
  }
  while ((await count(true)) < APPROVALS) {
    await startRelearn(page);
    do await pressKeys(page);
    while ((await page.evaluate('isLearning()')) && (await count(true)) < APPROVALS);
  }
  const { keys, approvals } = await readProbe(page);
  reportByLearning(`${layout}: key to paint`, keys);
  reportByLearning(`${layout}: approval to fresh suggestions`, approvals);
}

async function reopen(page: Page, layout: string): Promise<void> {
  const openings: Probe[] = [];
  for (let round = 0; round < OPENINGS; round++) {
    // A reload during a relearn would share the processor with the page that is closing.
    await setTimeout(IDLE_MS);
    await untilLearned(page);
    await page.reload({ waitUntil: 'commit' });
    openings.push(await probeWith(page, 'suggestionsAt'));
  }
  report(
    `${layout}: page load to a cursor that takes keys`,
    openings.map(({ cursorAt }) => cursorAt ?? NaN),
  );
  report(
    `${layout}: page load to suggestions on screen`,
    openings.map(({ suggestionsAt }) => suggestionsAt ?? NaN),
  );
  await untilLearned(page);
}

async function search(page: Page): Promise<void> {
  await page.keyboard.press('Enter');
  await startRelearn(page);
  await click(page, 'Search', 'link');
  const times: number[] = [];
  for (const word of SEARCHES) {
    await page.getByLabel('Word', { exact: true }).fill(word);
    const shownAt = await page.waitForFunction(
      (wanted) => document.querySelector('.in-context a')?.textContent.toLowerCase() === wanted && performance.now(),
      word,
    );
    times.push(Number(await shownAt.jsonValue()) - (await readProbe(page)).typedAt);
  }
  report('search during a relearn', times);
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
  report(
    'answer to the next word to check',
    (await readProbe(page)).questions.map((sample) => sample.milliseconds),
  );
}

export async function benchTable(corpus: BenchCorpus): Promise<void> {
  console.log(
    `| 200,000 approved tokens and 50,000 to do, ${corpus.title} | median, ms | 95th percentile | samples |\n|---|--:|--:|--:|`,
  );
  await inBrowser(async (page, folder) => {
    await importCorpus(page, folder, corpus, 200_000);
    await untilLearned(page);
    await pasteWords(page, corpus);
    await untilLearned(page);
    await correct(page, 'table');
    await reopen(page, 'table');
    // Release 1 has one layout, and no Check words.
    const isRelease1 = (await page.getByRole('button', { name: 'Interlinear' }).count()) === 0;
    if (!isRelease1) {
      await click(page, 'Interlinear');
      await correct(page, 'interlinear');
      await reopen(page, 'interlinear');
    }
    await search(page);
    if (!isRelease1) await checkWords(page);
  });
}
