import { measureDisk } from '../../platform/health/disk-space.js';
import type { Check, Finding } from '../check.js';
import { formatSize } from '../formats.js';

const EXTERNAL: Finding = {
  status: 'off',
  message: {
    tr: 'Dış veritabanının diski buradan görülemez; kendi sunucusunda izleyin.',
    en: 'An external database’s disk cannot be seen from here. Watch it on its own server.',
  },
};

export const diskCheck: Check = {
  name: 'disk',
  title: { tr: 'Disk alanı', en: 'Disk space' },
  async run({ settings: { DATABASE_URL, DATA_DIR, DISK_RESERVE_MB } }) {
    if (DATABASE_URL) return [EXTERNAL];
    const { level, freeBytes, reserveBytes } = await measureDisk(DATA_DIR, DISK_RESERVE_MB);
    const [free, reserve] = [formatSize(freeBytes), formatSize(reserveBytes)];
    if (level === 'enough')
      return [{ status: 'ok', message: { tr: `${free.tr} boş.`, en: `${free.en} is free.` } }];
    const advice = {
      tr: `${DATA_DIR} klasörünün diskinde yer açın ya da diski büyütün. İçindeki postgres klasöründen hiçbir şey silmeyin. Yeniden başlatmak gerekmez.`,
      en: `Make room on the disk of ${DATA_DIR}, or enlarge it. Delete nothing from its postgres folder. No restart is needed.`,
    };
    const low = {
      tr: `Disk dolmak üzere: ${free.tr} boş. ${reserve.tr} altında değişiklikler reddedilir.`,
      en: `The disk is nearly full: ${free.en} is free. Below ${reserve.en}, changes are refused.`,
    };
    const full = {
      tr: `Disk dolu: ${free.tr} boş. En az ${reserve.tr} boşalana kadar değişiklikler reddediliyor.`,
      en: `The disk is full: ${free.en} is free. Changes are refused until ${reserve.en} is.`,
    };
    return [
      level === 'low'
        ? { status: 'warning', message: low, advice }
        : { status: 'problem', message: full, advice },
    ];
  },
};
