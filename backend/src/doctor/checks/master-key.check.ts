import { statSync } from 'node:fs';
import { configuredKey } from '../../platform/config/configured-key.js';
import { secretPath } from '../../platform/config/secrets.js';
import { type Check, type Finding, NEEDS_DATABASE } from '../check.js';

const wrongKey = (fingerprint: string, path: string): Finding => ({
  status: 'problem',
  message: {
    tr: `Verileri açan ana anahtar (parmak izi ${fingerprint}) yerinde değil.`,
    en: `The master key that opens the data (fingerprint ${fingerprint}) is not in place.`,
  },
  advice: {
    tr: `Kopyanızı ${path} dosyasına geri koyun ya da MASTER_KEY ayarına yazın.`,
    en: `Put your copy back as ${path}, or set MASTER_KEY to it.`,
  },
});

const openFile = (path: string): Finding => ({
  status: 'problem',
  message: {
    tr: 'Ana anahtarı sunucunun diğer kullanıcıları da okuyabiliyor.',
    en: 'Other users of the server can read the master key.',
  },
  advice: { tr: `Şunu çalıştırın: chmod 600 ${path}`, en: `Run: chmod 600 ${path}` },
});

const notSaved = (path: string): Finding => ({
  status: 'warning',
  message: {
    tr: 'Ana anahtarın bir kopyasının saklandığı onaylanmadı. O olmadan hiçbir yedek açılamaz.',
    en: 'Nobody has confirmed that a copy of the master key is kept. No backup can be opened without it.',
  },
  advice: {
    tr: `${path} dosyasını sunucudan ve yedeklerden ayrı bir yere kopyalayın, sonra konsolun Durum sekmesinde onaylayın.`,
    en: `Copy ${path} to a place apart from the server and the backups, and confirm it on the console’s Status tab.`,
  },
});

/** Windows has no such modes. */
function isReadableByAll(path: string): boolean {
  return process.platform !== 'win32' && (statSync(path).mode & 0o004) !== 0;
}

export const masterKeyCheck: Check = {
  name: 'master-key',
  title: { tr: 'Ana anahtar', en: 'Master key' },
  async run({ settings, database }) {
    if (!database) return [NEEDS_DATABASE];
    const fingerprint = database.installation.key_fingerprint;
    const path = secretPath(settings.DATA_DIR, 'master-key');
    if (configuredKey(settings)?.fingerprint !== fingerprint) return [wrongKey(fingerprint, path)];
    if (!settings.MASTER_KEY && isReadableByAll(path)) return [openFile(path)];
    if (!settings.MASTER_KEY && !(await database.repository.isKeySaved(fingerprint))) return [notSaved(path)];
    const message = {
      tr: `Anahtar verileri açıyor. Parmak izi: ${fingerprint}.`,
      en: `The key opens the data. Its fingerprint is ${fingerprint}.`,
    };
    return [{ status: 'ok', message }];
  },
};
