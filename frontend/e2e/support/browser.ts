import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The Linux Chromium that comes inside an npm package, with the system libraries that a bare machine lacks. */
async function unpackBrowser() {
  // The package unpacks those libraries only when it detects AWS Lambda, so this imitates Lambda.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
  const path = await (await import('@sparticuz/chromium')).default.executablePath();
  delete process.env.AWS_EXECUTION_ENV;
  return path;
}

/** CHROMIUM_PATH names a browser, or `packaged`. Without it, an installed one is used where there is one. */
export async function findBrowser() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen) return chosen === 'packaged' ? unpackBrowser() : chosen;
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => COMMANDS.map((name) => join(folder, name)));
  return [...onPath, ...USUAL_PLACES].find((path) => existsSync(path)) ?? unpackBrowser();
}
