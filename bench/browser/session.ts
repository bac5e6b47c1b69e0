import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, expect, type Page } from '@playwright/test';
import { CHROMIUM } from '../../e2e/support/browser';

export const PORT = 4759;
const PATIENCE_MS = 600_000;

interface Sample {
  milliseconds: number;
  isLearning: boolean;
}

export interface Probe {
  keys: Sample[];
  approvals: Sample[];
  questions: Sample[];
  typedAt: number;
  longTasks: number[];
  jobs: { name: string; milliseconds: number }[];
}

/** Runs `use` on a new browser profile on disk, since a private window keeps IndexedDB in memory. */
export async function inBrowser(use: (page: Page, folder: string) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'brillig-bench-'));
  const context = await chromium.launchPersistentContext(join(folder, 'profile'), {
    ...CHROMIUM,
    viewport: { width: 1280, height: 800 },
    serviceWorkers: 'block',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  try {
    context.setDefaultTimeout(PATIENCE_MS);
    await context.addInitScript(readFileSync(new URL('probe.js', import.meta.url), 'utf8'));
    const page = await context.newPage();
    await page.goto(`http://localhost:${PORT}/`);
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
