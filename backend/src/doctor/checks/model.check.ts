import type { Check, Finding } from '../check.js';

const NOT_SET_UP: Finding = {
  status: 'off',
  message: { tr: 'Ayarlanmadı. Yanıtları kurallar verir.', en: 'Not set up. The rules answer.' },
};

const works = (model: string): Finding => ({
  status: 'ok',
  message: { tr: `${model} yanıt veriyor.`, en: `${model} answers.` },
});

const fails = (model: string, detail: string): Finding => ({
  status: 'problem',
  message: {
    tr: `${model} yanıt vermiyor. Bu sürede yanıtları kurallar verir.`,
    en: `${model} does not answer. The rules answer meanwhile.`,
  },
  advice: {
    tr: 'Sağlayıcının adresini, anahtarını ve AI_MODEL ayarını denetleyin. Konsolun “Yapay zekâ modeli” sekmesi nedeni açıklar.',
    en: 'Check the provider’s address and key, and AI_MODEL. The console’s Model tab explains the cause.',
  },
  detail,
});

export const modelCheck: Check = {
  name: 'model',
  title: { tr: 'Yapay zekâ modeli', en: 'Model' },
  isRemote: true,
  async run({ settings }) {
    if (!settings.OPENAI_BASE_URL && !settings.ANTHROPIC_API_KEY) return [NOT_SET_UP];
    const { testConfiguredModels } = await import('../../ai/index.js');
    const results = await testConfiguredModels(settings);
    return results.map(({ model, failure }) => (failure ? fails(model, failure) : works(model)));
  },
};
