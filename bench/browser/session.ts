import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, expect, type Page } from '@playwright/test';
import { CHROMIUM } from '../../e2e/support/browser';
import type { BenchCorpus } from './corpora';

export const PORT = 4759;
const PATIENCE_MS = 600_000;

export interface Sample {
  milliseconds: number;
  isLearning: boolean;
}

export interface Probe {
  keys: Sample[];
  approvals: Sample[];
  questions: Sample[];
  typedAt: number;
  /** When the page, since it began to load, first painted the cursor and the suggestions. */
  cursorAt?: number;
  suggestionsAt?: number;
  longTasks: number[];
  jobs: { name: string; milliseconds: number }[];
}

/** Runs `use` on a new browser profile on disk, since a private window keeps IndexedDB in memory. */
export async function inBrowser(use: (page: Page, folder: string) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'brillig-bench-'));
  const context = await chromium.launchPersistentContext(join(folder, 'profile'), {
    ...CHROMIUM,
    viewport: { width: 1280, height: 800 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  try {
    context.setDefaultTimeout(PATIENCE_MS);
    await context.addInitScript(readFileSync(new URL('probe.js', import.meta.url), 'utf8'));
    const page = await context.newPage();
    await page.goto(`http://localhost:${PORT}/`);
    // As on every visit but the first, the service worker serves the app.
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    await page.reload();
    await use(page, folder);
  } finally {
    await context.close();
    rmSync(folder, { recursive: true });
  }
}

export function readProbe(page: Page): Promise<Probe> {
  return page.evaluate('probe');
}

export async function click(page: Page, name: string, role: 'button' | 'link' = 'button'): Promise<void> {
  await page.getByRole(role, { name, exact: true }).click();
}

export async function pick(page: Page, button: string, path: string): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), click(page, button)]);
  await chooser.setFiles(path);
}

/** Looks every 20 ms. A locator looks ever more seldom, and would add up to half a second. */
async function untilShown(page: Page, selector: string): Promise<void> {
  await page.waitForFunction((css) => document.querySelector(css) !== null, selector, { polling: 20 });
}

export async function milliseconds(task: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await task();
  return performance.now() - start;
}

/** The times of the worker jobs with this name, from the call to the answer. */
export async function jobTimes(page: Page, name: string): Promise<number[]> {
  return (await readProbe(page)).jobs.filter((job) => job.name === name).map((job) => job.milliseconds);
}

/** Waits until the tagger has nothing left to learn. */
export async function untilLearned(page: Page): Promise<void> {
  const learning = page.getByRole('progressbar', { name: 'Learning' });
  do {
    await expect(learning).toBeHidden({ timeout: PATIENCE_MS });
    await page.waitForTimeout(3500);
  } while (await learning.isVisible());
}

/** Imports about so many tokens from the start page, and gives the milliseconds that the two steps took. */
export async function importCorpus(
  page: Page,
  folder: string,
  corpus: BenchCorpus,
  tokens: number,
): Promise<{ preview: number; storing: number }> {
  const path = join(folder, corpus.fileName);
  writeFileSync(path, corpus.file(tokens));
  await pick(page, 'Open a file', path);
  const preview = await milliseconds(() => untilShown(page, '[aria-label="The first sentences"]'));
  for (const layer of await page.getByRole('checkbox', { name: /^Turn on/ }).all()) await layer.check();
  await click(page, 'Import');
  return { preview, storing: await milliseconds(() => untilShown(page, '[role=table][aria-label=Texts]')) };
}
