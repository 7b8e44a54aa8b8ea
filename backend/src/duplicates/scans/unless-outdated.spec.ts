import { once } from 'node:events';
import { NotYet } from '../../platform/queue/job.js';
import { unlessOutdated } from './unless-outdated.js';

const never = new AbortController().signal;
const outdated = () => Promise.resolve(true);

describe('a running scan', () => {
  it('is stopped and handed back once it is out of date', async () => {
    const endless = (signal) => once(signal, 'abort').then(() => Promise.reject(new Error('stopped')));
    await expect(unlessOutdated(never, outdated, endless)).rejects.toBeInstanceOf(NotYet);
  });

  it('keeps its own result or failure otherwise', async () => {
    expect(await unlessOutdated(never, outdated, () => Promise.resolve(7))).toBe(7);
    await expect(unlessOutdated(never, outdated, () => Promise.reject(new Error('own')))).rejects.toThrow(
      'own',
    );
  });
});
