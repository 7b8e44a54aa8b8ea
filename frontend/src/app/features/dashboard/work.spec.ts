import { duplicateWork, requestWork } from './work';

describe('the day’s work', () => {
  it('says that there are no duplicates only after a scan has finished', () => {
    const textAfter = (status?: string) =>
      duplicateWork({ likely: 0, possible: 0, scan: status ? ({ status } as any) : null }).text;
    expect([undefined, 'running', 'failed', 'done'].map(textAfter)).toEqual([
      'unscanned',
      'scanning',
      'unscanned',
      'noDuplicates',
    ]);
  });

  it('marks requests as urgent once one is overdue', () => {
    const stateWith = (overdue: number) =>
      requestWork({ open: 2, overdue, firstDueOn: '2026-01-05' }, String).state;
    expect([0, 1].map(stateWith)).toEqual(['open', 'urgent']);
  });
});
