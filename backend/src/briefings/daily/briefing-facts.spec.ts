import { describeRegister } from './briefing-facts.js';

it('does not say that there are no duplicates while the scan runs', () => {
  const facts = {
    language: 'en',
    records: 9,
    recordsWithProblems: 0,
    problems: [],
    addedThisMonth: 9,
  } as any;
  expect(describeRegister({ ...facts, duplicateScanStillRunning: true })).toMatch(/is still running\.$/);
  expect(describeRegister({ ...facts, likelyDuplicatePairs: 0 })).toMatch(/No duplicate is waiting/);
});
