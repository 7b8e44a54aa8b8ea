import type { Localized } from '@kutuk/locale/language';
import { type Check, NEEDS_DATABASE } from '../check.js';
import { formatMoment } from '../formats.js';

/** A code for two-step sign-in lasts this long. */
const TOLERANCE_MS = 30_000;

const SYNCHRONISE: Localized = {
  tr: 'Sunucularda saat eşitlemeyi (NTP) açın. İki adımlı doğrulama ve denetim kaydı doğru saate dayanır.',
  en: 'Turn on time synchronisation (NTP) on the servers. Two-step sign-in and the audit trail depend on the clock.',
};

/** No time server is configured, so the clock is compared with the database's and with the audit trail. */
export const clockCheck: Check = {
  name: 'clock',
  title: { tr: 'Saat', en: 'Clock' },
  async run({ database }) {
    if (!database) return [NEEDS_DATABASE];
    const driftMs = Math.abs((await database.repository.now()).getTime() - Date.now());
    if (driftMs > TOLERANCE_MS) {
      const seconds = Math.round(driftMs / 1000);
      const message = {
        tr: `Bu sunucunun saati veritabanınınkinden ${seconds} saniye farklı.`,
        en: `This server’s clock differs from the database’s by ${seconds} seconds.`,
      };
      return [{ status: 'problem', message, advice: SYNCHRONISE }];
    }
    const { lastEventAt } = await database.repository.lifetime();
    if (lastEventAt && lastEventAt.getTime() - Date.now() > TOLERANCE_MS) {
      const at = formatMoment(lastEventAt);
      const message = {
        tr: `Saat geri gitmiş: denetim kaydında ${at.tr} tarihli bir olay var.`,
        en: `The clock has gone back: the audit trail has an event of ${at.en}.`,
      };
      return [{ status: 'warning', message, advice: SYNCHRONISE }];
    }
    const now = formatMoment(new Date());
    return [
      { status: 'ok', message: { tr: `Sunucunun saati: ${now.tr}.`, en: `The server’s time is ${now.en}.` } },
    ];
  },
};
