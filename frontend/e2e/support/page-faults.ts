import type { BrowserContext } from '@playwright/test';

// The browser logs every 4xx response as an error, but the console expects some: no session yet, a conflict, a 404.
const REFUSAL = /^Failed to load resource: the server responded with a status of 4\d\d/;

/**
 * Records what must fail a test: a logged error, an exception, a content security
 * policy breach, a call to another host.
 */
export class PageFaults {
  private readonly seen: string[] = [];
  private readonly allowed = [REFUSAL];

  async watch(context: BrowserContext) {
    context.on('console', (message) => message.type() === 'error' && this.seen.push(message.text()));
    context.on('weberror', (error) => this.seen.push(String(error.error().stack)));
    context.on('request', (request) => {
      const { protocol, hostname, href } = new URL(request.url());
      if (/^(http|ws)/.test(protocol) && hostname !== '127.0.0.1') this.seen.push(`A request to ${href}`);
    });
    await context.addInitScript(() =>
      addEventListener('securitypolicyviolation', (event) =>
        console.error(`CSP: ${event.violatedDirective} refused ${event.blockedURI}`),
      ),
    );
  }

  /** For a test that causes an error on purpose. */
  allow(pattern: RegExp) {
    this.allowed.push(pattern);
  }

  unexpected() {
    return this.seen.filter((fault) => !this.allowed.some((pattern) => pattern.test(fault)));
  }
}
