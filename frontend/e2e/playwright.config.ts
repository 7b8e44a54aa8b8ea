import { defineConfig } from '@playwright/test';

export default defineConfig({
  // A file with a server of its own would otherwise run last, while the other worker stands idle.
  projects: [
    { name: 'with a model', testMatch: 'assistant.spec.ts' },
    { name: 'by rules', testMatch: '*.spec.ts', testIgnore: 'assistant.spec.ts' },
  ],
  globalSetup: './support/global-setup.ts',
  outputDir: '../test-results',
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    actionTimeout: 30_000,
    viewport: { width: 1360, height: 860 },
    locale: 'tr-TR',
    // In this time zone, a birth date that was wrongly read as an instant would show one day early.
    timezoneId: 'America/Los_Angeles',
    contextOptions: { reducedMotion: 'reduce' },
    screenshot: 'only-on-failure',
  },
});
