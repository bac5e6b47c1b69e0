import { findChromium } from '../../scripts/browsers.js';

export const CHROMIUM = {
  executablePath: findChromium(),
  args: ['--disable-gpu', '--disable-quic'],
};
