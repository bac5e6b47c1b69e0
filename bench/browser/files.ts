import { readFileSync } from 'node:fs';
import type { BrowserContext } from '@playwright/test';
import type { BenchCorpus } from './corpora';
import { click, importCorpus, inBrowser, jobTimes, milliseconds, pick, untilLearned } from './session';

/** The peak resident memory of the page and its workers, where Linux tells it. */
async function peakMegabytes(context: BrowserContext): Promise<string> {
  if (process.platform !== 'linux') return '–';
  const session = await context.browser()?.newBrowserCDPSession();
  const { processInfo = [] } = (await session?.send('SystemInfo.getProcessInfo')) ?? {};
  const peaks = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]));
  return (Math.max(...peaks) / 1024).toFixed(0);
}

const seconds = (time: number): string => (time / 1000).toFixed(2);

export async function benchFiles(corpus: BenchCorpus, sizes: number[]): Promise<void> {
  console.log(
    `| tokens, ${corpus.title} | preview, s | import, s | export, s | training, s | peak memory, MB |\n${'|--:'.repeat(6)}|`,
  );
  for (const size of sizes) {
    await inBrowser(async (page, folder) => {
      const { preview, storing } = await importCorpus(page, folder, corpus, size);
      // At once, while the tagger is still learning.
      await click(page, 'Export…');
      const exporting = await milliseconds(() => Promise.all([page.waitForEvent('download'), click(page, 'Download')]));
      await untilLearned(page);
      const training = (await jobTimes(page, 'learn.relearn')).at(-1) ?? NaN;
      console.log(
        `| ${size.toLocaleString('en')} | ${[preview, storing, exporting, training].map(seconds).join(' | ')} | ${await peakMegabytes(page.context())} |`,
      );
    });
  }
}

export async function benchProjection(target: string, source: string): Promise<void> {
  await inBrowser(async (page) => {
    await click(page, 'New project');
    await page.keyboard.type('Bench\n');
    await click(page, 'Start from its tags', 'link');
    await pick(page, 'Open the text…', target);
    await pick(page, 'Open the translation…', source);
    await click(page, 'Draft the tags');
    await page.getByRole('grid').waitFor();
    console.log(
      `Projecting 1,000 sentence pairs, with tagging the English and storing: ${seconds((await jobTimes(page, 'write.addTranslated'))[0])} s`,
    );
  });
}
