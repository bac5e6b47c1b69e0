import { ensureChromium, findFirefox, installWithApt } from './browsers.js';
import { buildIfNeeded, installIfNeeded, run } from './prepare.js';

installIfNeeded();
buildIfNeeded();
await ensureChromium();
if (process.env.CI && !findFirefox()) installWithApt('firefox-esr');
run('npx vitest run');
run('npx playwright test');
