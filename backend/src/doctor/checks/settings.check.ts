import { publicUrlOf } from '../../platform/config/public-url.js';
import type { Check, CheckResult, Finding } from '../check.js';

const LOOPBACK_HOSTS = ['127.0.0.1', 'localhost', '::1'];

const VALID: Finding = { status: 'ok', message: { tr: 'Ayarlar geçerli.', en: 'The settings are valid.' } };

const UNENCRYPTED: Finding = {
  status: 'warning',
  message: {
    tr: 'Hizmet ağa açık, ancak adresi HTTPS değil. Parolalar ve kayıtlar ağda okunabilir.',
    en: 'The service is open to the network, but its address is not HTTPS. Passwords and records can be read on the way.',
  },
  advice: {
    tr: 'TLS_CERT_FILE ve TLS_KEY_FILE ayarlarını verin ya da önüne HTTPS sunan bir vekil sunucu koyup PUBLIC_URL ayarına https:// ile başlayan adresi yazın.',
    en: 'Set TLS_CERT_FILE and TLS_KEY_FILE, or put a proxy with HTTPS in front and set PUBLIC_URL to its https:// address.',
  },
};

const LEFTOVER_KEY: Finding = {
  status: 'warning',
  message: {
    tr: 'NEW_MASTER_KEY ayarlı, ancak onu yalnızca `kutuk rotate-key` okur.',
    en: 'NEW_MASTER_KEY is set, but only `kutuk rotate-key` reads it.',
  },
  advice: {
    tr: 'Anahtar değişimini tamamlayın ve bu ayarı kaldırın.',
    en: 'Finish the change of key, and remove the setting.',
  },
};

export const settingsCheck: Check = {
  name: 'settings',
  title: { tr: 'Ayarlar', en: 'Settings' },
  run({ settings }) {
    const findings: Finding[] = [];
    if (!LOOPBACK_HOSTS.includes(settings.HOST) && !publicUrlOf(settings).startsWith('https:'))
      findings.push(UNENCRYPTED);
    if (settings.NEW_MASTER_KEY) findings.push(LEFTOVER_KEY);
    return findings.length > 0 ? findings : [VALID];
  },
};

/** The only result when the settings cannot be read, since every other check needs them. */
export function refusedSettings({ message: detail }: Error): CheckResult {
  const message = {
    tr: 'Bir ayar geçersiz; Kütük başlamaz.',
    en: 'A setting is invalid, so Kütük will not start.',
  };
  const advice = {
    tr: 'Ayarı düzeltin. Bütün ayarlar docs/configuration.md dosyasındadır.',
    en: 'Correct it. All settings are in docs/configuration.md.',
  };
  return { check: settingsCheck, findings: [{ status: 'problem', message, advice, detail }] };
}
