import { ensureChromium, findFirefox, findWebKit, installWithApt } from './browsers.js';
import { buildIfNeeded, installIfNeeded, run } from './prepare.js';

installIfNeeded();
buildIfNeeded();
await ensureChromium();
if (process.env.CI && !findFirefox()) installWithApt('firefox-esr');
if (process.env.CI && !findWebKit()) installWithApt('webkit2gtk-driver xvfb xauth');
run('npx vitest run');
run('npx playwright test');
