import { stat } from 'node:fs/promises';
import { journalFolder, journalPath, readJournalKey } from '../../backup/index.js';
import { configuredKey } from '../../platform/config/configured-key.js';
import { type Check, type Finding, NEEDS_DATABASE } from '../check.js';
import { formatMoment } from '../formats.js';

/** A running service writes the journal every minute. */
const STALE_AFTER_SECONDS = 300;

const NOT_KEPT: Finding = {
  status: 'off',
  message: {
    tr: 'BACKUP_DIR ayarlı olmadığı için tutulmuyor. Geri yükleme, yedekten sonra silinenleri geri getirir.',
    en: 'It is not kept, because BACKUP_DIR is not set. A restore brings back what was removed after the backup.',
  },
};

const NOT_YET: Finding = {
  status: 'off',
  message: { tr: 'Hizmet çalışırken yazılır.', en: 'It is written while the service runs.' },
};

const behind = (folder: string): Finding => ({
  status: 'problem',
  message: {
    tr: 'Silme günlüğü yazılamıyor. Geri yükleme, silinen kişileri ve kaldırılan erişimleri geri getirebilir.',
    en: 'The journal is not being written. A restore could bring back erased residents and withdrawn access.',
  },
  advice: {
    tr: `Hizmetin ${folder} klasörüne yazabildiğini denetleyin. Eksikler kendiliğinden tamamlanır.`,
    en: `Check that the service can write to ${folder}. The journal then catches up by itself.`,
  },
});

export const journalCheck: Check = {
  name: 'journal',
  title: { tr: 'Silme günlüğü', en: 'Journal of removals' },
  async run({ settings, database }) {
    const folder = journalFolder(settings);
    if (!folder) return [NOT_KEPT];
    if (!database) return [NEEDS_DATABASE];
    const { owner, installation, repository } = database;
    const masterKey = configuredKey(settings);
    const key =
      masterKey?.fingerprint === installation.key_fingerprint && (await readJournalKey(owner, masterKey));
    if (!key) return [NOT_YET];
    const file = await stat(journalPath(folder, key, installation.id)).catch(() => undefined);
    const ageSeconds = file ? (Date.now() - file.mtimeMs) / 1000 : Infinity;
    const runningSeconds = (await repository.secondsSinceStart(installation.app_role)) ?? 0;
    if (Math.min(ageSeconds, runningSeconds) > STALE_AFTER_SECONDS) return [behind(folder)];
    if (!file) return [NOT_YET];
    const at = formatMoment(file.mtime);
    return [
      { status: 'ok', message: { tr: `Son yazılma: ${at.tr}.`, en: `It was last written on ${at.en}.` } },
    ];
  },
};
