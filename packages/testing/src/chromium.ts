import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { findOnPath } from './programs.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const setting = process.env.SQUARENA_CHROMIUM;

export const CHROMIUM = setting ? [setting].find(existsSync) : findOnPath(NAMES);
export const CHROMIUM_MISSING =
  'Chromium was not found. Install it with `sudo apt-get install chromium`, or set SQUARENA_CHROMIUM to its path.';

const DISABLED_FEATURES = [
  // With these, each new page starts processes for the browser's own interface.
  'InitialWebUI,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,WebUIOmniboxAimPopup,WebUIOmniboxPopup',
  // Playwright turns these off too, but our flag replaces its own.
  'BackForwardCache,HttpsUpgrades,MediaRouter,OptimizationHints,PaintHolding,Translate',
];

export function launchChromium(...flags) {
  const args = ['--disable-quic', '--disable-gpu-compositing', `--disable-features=${DISABLED_FEATURES}`, ...flags];
  return chromium.launch({ executablePath: CHROMIUM, args });
}
