import { causeOf, type Check, type Finding } from '../check.js';

const NOT_SET_UP: Finding = {
  status: 'off',
  message: {
    tr: 'Ayarlanmadı. Davet ve parola bağlantıları elle iletilir.',
    en: 'Not set up. Invitations and reset links are passed on by hand.',
  },
};

const WORKS: Finding = {
  status: 'ok',
  message: { tr: 'E-posta sunucusu bağlantıyı kabul ediyor.', en: 'The mail server accepts the connection.' },
};

const refused = (error: unknown): Finding => ({
  status: 'problem',
  message: { tr: 'E-posta sunucusu kullanılamıyor.', en: 'The mail server cannot be used.' },
  advice: {
    tr: 'SMTP_URL ayarındaki adresi, bağlantı noktasını, kullanıcıyı ve parolayı denetleyin.',
    en: 'Check the host, port, user and password in SMTP_URL.',
  },
  detail: causeOf(error),
});

/** Connects and signs in, and sends nothing. */
export const mailCheck: Check = {
  name: 'mail',
  title: { tr: 'E-posta', en: 'Mail' },
  isRemote: true,
  async run({ settings: { SMTP_URL } }) {
    if (!SMTP_URL) return [NOT_SET_UP];
    // The module is slow to load, and most installations do not need it here.
    const { mailTransport } = await import('../../auth/index.js');
    return [
      await mailTransport(SMTP_URL)
        .verify()
        .then(() => WORKS, refused),
    ];
  },
};
