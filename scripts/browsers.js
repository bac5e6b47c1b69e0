import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { succeeds } from './prepare.js';

const CHROME_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...[process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA]
    .filter(Boolean)
    .map((folder) => join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe')),
];

function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name)));
}

export function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  return process.env.CHROME_PATH ?? [...onPath(...names), ...CHROME_PLACES].find(existsSync);
}

export function findFirefox() {
  return process.env.FIREFOX_PATH ?? onPath('firefox-esr', 'firefox').find(existsSync);
}

/** WebKitGTK's driver, if there is also a virtual display to run it on. */
export function findWebKit() {
  return onPath('xvfb-run').some(existsSync) ? onPath('WebKitWebDriver').find(existsSync) : undefined;
}

/** Only where that needs no password. */
export function installWithApt(name) {
  if (!onPath('apt-get').some(existsSync)) return false;
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo -n '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  return succeeds(`${apt} update && ${apt} install -y --no-install-recommends ${name} > /dev/null`);
}

export async function ensureChromium() {
  const { chromium } = await import('@playwright/test');
  if (findChromium() || existsSync(chromium.executablePath())) return;
  console.log('Installing Chromium for the browser tests.');
  if (installWithApt('chromium') || succeeds('npx playwright install chromium')) return;
  console.error('No Chromium or Chrome could be found or installed. Install one, or set CHROME_PATH to it.');
  process.exit(1);
}
