import { causeOf, type Check, type Finding } from '../check.js';

const NOT_SET_UP: Finding = {
  status: 'off',
  message: {
    tr: 'Ayarlanmadı. Herkes parolasıyla girer.',
    en: 'Not set up. Everyone signs in with a password.',
  },
};

const WORKS: Finding = {
  status: 'ok',
  message: {
    tr: 'Sağlayıcı yanıt veriyor. İstemci parolası ancak gerçek bir girişte sınanır.',
    en: 'The provider answers. Only a real sign-in tests the client’s secret.',
  },
};

const refused = (error: unknown): Finding => ({
  status: 'problem',
  message: {
    tr: 'Sağlayıcının yapılandırması okunamıyor.',
    en: 'The provider’s configuration cannot be read.',
  },
  advice: {
    tr: 'OIDC_ISSUER ayarının sağlayıcının “issuer” değeriyle birebir aynı olduğunu ve sunucunun ona ulaşabildiğini denetleyin.',
    en: 'Check that OIDC_ISSUER is exactly the provider’s issuer, and that this server can reach it.',
  },
  detail: causeOf(error),
});

export const singleSignOnCheck: Check = {
  name: 'single-sign-on',
  title: { tr: 'Tek oturum açma', en: 'Single sign-on' },
  isRemote: true,
  async run({ settings }) {
    if (!settings.OIDC_ISSUER) return [NOT_SET_UP];
    const { discoverProvider } = await import('../../auth/index.js');
    return [await discoverProvider(settings).then(() => WORKS, refused)];
  },
};
