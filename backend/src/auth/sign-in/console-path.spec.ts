import fc from 'fast-check';
import { consolePath } from './console-path.js';

it('keeps a page with its query', () => {
  expect(consolePath('/citizens?q=Ayşe#top')).toBe('/citizens?q=Ay%C5%9Fe#top');
});

it.each([
  undefined,
  '',
  'bin',
  'https://example.org/',
  '//example.org',
  '/\\example.org',
  '/.//example.org',
  '/api/v1/auth/sso',
  `/${'a'.repeat(2000)}`,
])('gives the first page for what is no page of the console (%#)', (asked) =>
  expect(consolePath(asked)).toBe('/'),
);

it('never leads to another site', () => {
  const unit = fc.constantFrom('/', '\\', '.', '..', '\t', '\n', '%2f', '@', ':', '?', 'a');
  const origin = 'https://kutuk.test';
  fc.assert(
    fc.property(fc.string({ unit }), (rest) => {
      expect(new URL(consolePath(`/${rest}`), origin).origin).toBe(origin);
    }),
    { seed: 23, numRuns: 1000 },
  );
});
