import { existsSync, mkdtempSync, rmdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readSettings } from '../platform/config/settings.js';
import { removeOrWarn, scheduledBackupFolder, surplusBackups } from './backup-folder.js';
import { isBackupDue } from './scheduled-backup.js';

it.each([
  [undefined, '2027-01-15T12:00', true],
  ['2027-01-15T02:00', '2027-01-15T23:59', false],
  ['2027-01-15T02:00', '2027-01-16T01:59', false],
  ['2027-01-15T02:00', '2027-01-16T02:00', true],
  ['2027-01-15T17:00', '2027-01-16T02:01', true],
  ['2027-01-13T17:00', '2027-01-15T01:00', true],
  ['2026-12-31T03:00', '2027-01-01T01:00', false],
])('after a backup of %s, at %s one is due: %s', (newest, now, isDue) => {
  expect(isBackupDue(newest ? new Date(newest) : undefined, new Date(now), 2)).toBe(isDue);
});

it.each([
  [{}, '/data/backups'],
  [{ BACKUP_DIR: '/safe' }, '/safe'],
  [{ BACKUP_KEEP: '0' }, undefined],
  [{ DATABASE_URL: 'postgres://host/db' }, undefined],
  [{ DATABASE_URL: 'postgres://host/db', BACKUP_DIR: '/safe' }, '/safe'],
])('with %j, backs up to %s', (environment, folder) => {
  expect(scheduledBackupFolder(readSettings({ DATA_DIR: '/data', ...environment }))).toBe(folder);
});

it.each([
  ['the oldest days', ['15T02', '14T02', '13T02', '12T02', '11T02'], ['12T02', '11T02']],
  ['all but the last of a day', ['15T02', '14T23', '14T22', '14T21', '13T02'], ['14T22', '14T21']],
  ['none for those dated ahead', ['29T02', '28T02', '15T02', '14T02', '13T02'], []],
])('keeps three days of backups, and removes %s', (_, taken, removed) => {
  const backups = taken.map((at) => ({ at, takenAt: new Date(`2027-01-${at}:00`) }));
  expect(surplusBackups(backups, new Date('2027-01-15T02:00'), 3).map(({ at }) => at)).toEqual(removed);
});

it('goes on when a file cannot be removed', async () => {
  const unremovable = mkdtempSync(join(tmpdir(), 'kutuk-'));
  await expect(removeOrWarn(unremovable)).resolves.toBeUndefined();
  expect(existsSync(unremovable)).toBe(true);
  rmdirSync(unremovable);
});
