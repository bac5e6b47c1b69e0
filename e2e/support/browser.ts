import { findChromium } from '../../scripts/browsers.js';

export const CHROMIUM = {
  executablePath: findChromium(),
  // Chromium would otherwise load two hidden pages for its address bar with every test's window.
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup',
  ],
};
