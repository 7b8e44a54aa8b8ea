import type { Localized } from '@kutuk/locale/language';
import { scheduledBackupFolder } from '../../backup/index.js';
import { areOnSameDisk, measureDisk } from '../../platform/health/disk-space.js';
import { type Check, type Finding, NEEDS_DATABASE, type ReachedDatabase } from '../check.js';
import { formatMoment, formatSize } from '../formats.js';

/** A day, and time for the backup itself. */
const LATE_AFTER_MS = 26 * 3_600_000;

const SCHEDULE_IT: Localized = {
  tr: 'Her gece yedek alınması için BACKUP_DIR ayarını verin (BACKUP_KEEP 0 olmamalı) ya da PostgreSQL’i başka bir yolla yedekleyin.',
  en: 'Set BACKUP_DIR for a backup each night (BACKUP_KEEP must not be 0), or back PostgreSQL up in another way.',
};

const WAIT_FOR_IT: Localized = {
  tr: 'Hizmet başladıktan birkaç dakika sonra yedek alır. Almıyorsa çalıştığını denetleyin ve `kutuk backup` komutunu çalıştırın.',
  en: 'The service takes one a few minutes after it starts. If it does not, check that it runs, and run `kutuk backup`.',
};

const failed = (detail: string): Finding => ({
  status: 'problem',
  message: { tr: 'Son yedekleme başarısız oldu.', en: 'The latest backup failed.' },
  advice: {
    tr: 'Yedek klasörünün yazılabilir olduğunu ve diskinde yer bulunduğunu denetleyin. Yedek 15 dakikada bir yeniden denenir.',
    en: 'Check that the backup folder can be written to, and that its disk has room. It is tried again every 15 minutes.',
  },
  detail,
});

const sameDisk = (folder: string): Finding => ({
  status: 'warning',
  message: {
    tr: `Yedekler (${folder}) verilerle aynı diskte. Disk bozulursa ikisi de kaybolur.`,
    en: `The backups (${folder}) are on the same disk as the data. If it fails, both are lost.`,
  },
  advice: {
    tr: 'BACKUP_DIR ayarına başka bir diskteki ya da ağdaki bir klasörü yazın.',
    en: 'Set BACKUP_DIR to a folder on another disk, or on the network.',
  },
});

const littleRoom = (free: Localized): Finding => ({
  status: 'warning',
  message: {
    tr: `Yedeklerin diskinde yalnızca ${free.tr} boş.`,
    en: `The backups’ disk has only ${free.en} free.`,
  },
  advice: { tr: 'Yer açın ya da BACKUP_KEEP ayarını düşürün.', en: 'Make room, or lower BACKUP_KEEP.' },
});

async function judgeAge(
  { installation, repository }: ReachedDatabase,
  isScheduled: boolean,
): Promise<Finding> {
  const lastAt = installation.last_backup_at;
  const since = lastAt ?? (await repository.lifetime()).firstStartAt;
  const isLate = since !== null && Date.now() - since.getTime() > LATE_AFTER_MS;
  const status = isLate && isScheduled ? 'problem' : 'warning';
  const advice = isScheduled ? WAIT_FOR_IT : SCHEDULE_IT;
  if (!lastAt)
    return { status, advice, message: { tr: 'Henüz yedek alınmadı.', en: 'No backup has been taken yet.' } };
  const at = formatMoment(lastAt);
  const message = { tr: `Son sağlam yedek: ${at.tr}.`, en: `The last good backup is of ${at.en}.` };
  if (!isLate) return { status: 'ok', message };
  return {
    status,
    advice,
    message: { tr: `Yedek gecikti. ${message.tr}`, en: `The backup is late. ${message.en}` },
  };
}

export const backupCheck: Check = {
  name: 'backup',
  title: { tr: 'Yedek', en: 'Backup' },
  async run({ settings, database }) {
    if (!database) return [NEEDS_DATABASE];
    const folder = scheduledBackupFolder(settings);
    const findings = [await judgeAge(database, folder !== undefined)];
    const failure = database.installation.backup_failure;
    if (!folder) return findings;
    if (failure) findings.push(failed(failure));
    if (!settings.DATABASE_URL && (await areOnSameDisk(folder, settings.DATA_DIR)))
      return [...findings, sameDisk(folder)];
    const { level, freeBytes } = await measureDisk(folder, settings.DISK_RESERVE_MB);
    return level === 'enough' ? findings : [...findings, littleRoom(formatSize(freeBytes))];
  },
};
