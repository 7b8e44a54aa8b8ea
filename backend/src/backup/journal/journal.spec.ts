import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { entriesToRepeat, type JournalEntry } from './journal-entry.js';
import { findJournals, journalPath, saveJournal } from './journal-file.js';
import { JournalKey } from './journal-key.js';

const entry = (day: number, type: JournalEntry['type'], subjectId = 'ali'): JournalEntry => ({
  id: `event-${day}`,
  tenantId: 'town',
  type,
  subjectId,
  facts: {},
  at: `2027-01-0${day}T00:00:00.000Z`,
});

describe('the acts to repeat', () => {
  const [left, demoted, returned] = [
    entry(1, 'user.deactivated'),
    entry(2, 'user.role_changed'),
    entry(3, 'user.reactivated'),
  ];

  it('are those that the backup lacks, once each and oldest first', () => {
    const [first, second] = [entry(4, 'privacy.erased', 'ayşe'), entry(5, 'privacy.erased', 'ayşe')];
    expect(entriesToRepeat([second, left, first, first], [left])).toEqual([first, second]);
  });

  it('leave out what a later act overrides, also when only the backup knows the later one', () => {
    expect(entriesToRepeat([left, demoted, returned], [])).toEqual([demoted, returned]);
    expect(entriesToRepeat([left], [returned])).toEqual([]);
  });
});

describe('a journal', () => {
  const folder = mkdtempSync(join(tmpdir(), 'kutuk-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const key = new JournalKey(Buffer.alloc(32, 1));
  const path = journalPath(folder, key, 'installation');
  const journal = { writtenAt: '2027-01-09T00:00:00.000Z', entries: [entry(1, 'api_key.revoked')] };

  it('is found by its own register only', async () => {
    await saveJournal(path, key, journal);
    expect(await findJournals([folder, join(folder, 'absent')], key)).toEqual({
      journals: [{ ...journal, path }],
      damaged: [],
    });
    expect(await findJournals([folder], new JournalKey(Buffer.alloc(32, 2)))).toEqual({
      journals: [],
      damaged: [],
    });
  });

  it('counts as damaged wherever it is changed or cut', async () => {
    await saveJournal(path, key, journal);
    const text = readFileSync(path, 'utf8');
    for (let at = 0; at < text.length - 1; at += 7) {
      for (const changed of [text.slice(0, at), `${text.slice(0, at)}#${text.slice(at + 1)}`]) {
        writeFileSync(path, changed);
        expect(await findJournals([folder], key)).toEqual({ journals: [], damaged: [path] });
      }
    }
  });
});
