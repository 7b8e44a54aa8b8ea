import { startTestServers } from '../../../backend/test/support/test-servers.js';
import { findBrowser } from './browser.js';

export default async function setUp() {
  // The browser is found here, once, so that the workers do not race to unpack it.
  process.env.CHROMIUM_PATH = await findBrowser();
  return startTestServers();
}
