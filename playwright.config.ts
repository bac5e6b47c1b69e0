import { defineConfig } from '@playwright/test';
import { CHROMIUM } from './e2e/support/browser';

// Not the app's own port, so that the tests can run while it is in use.
const PORT = Number(process.env.BRILLIG_TEST_PORT ?? 4757);

export default defineConfig({
  testDir: 'e2e',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  workers: 2,
  fullyParallel: true,
  // A test that passes only when it is tried again is reported as flaky, which is a fault to look into.
  retries: process.env.CI ? 2 : 0,
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  use: {
    baseURL: `http://localhost:${PORT}`,
    viewport: { width: 1280, height: 800 },
    launchOptions: CHROMIUM,
    // Only the tests of offline use pay for filling the cache.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
  },
  webServer: { command: `node dist/cli/brillig.js --port ${PORT}`, port: PORT },
});
