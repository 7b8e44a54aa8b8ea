import { judgeDiskSpace, MB } from './disk-space.js';

it.each([
  [50_000, 100_000, undefined, 'enough'],
  [10_000, 100_000, undefined, 'low'],
  [511, 100_000, undefined, 'full'],
  [11_000, 4_000_000, undefined, 'enough'],
  [200, 300, undefined, 'enough'],
  [90, 300, undefined, 'low'],
  [31, 300, undefined, 'full'],
  [50_000, 100_000, 60_000, 'full'],
  [1, 100_000, 0, 'low'],
])('finds %i MB free of %i, with a reserve of %s, %s', (free, total, reserve, level) => {
  expect(judgeDiskSpace(free * MB, total * MB, reserve).level).toBe(level);
});
