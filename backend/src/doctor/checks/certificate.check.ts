import { isIP } from 'node:net';
import { publicUrlOf } from '../../platform/config/public-url.js';
import { type Certificate, isInForce, readCertificate } from '../../platform/http/certificate.js';
import { causeOf, type Check, type Finding } from '../check.js';
import { formatMoment } from '../formats.js';

const WARN_BEFORE_MS = 14 * 86_400_000;

const NOT_SET_UP: Finding = {
  status: 'off',
  message: {
    tr: 'Ayarlanmadı. HTTPS bir vekil sunucudan geliyorsa onun sertifikası burada denetlenmez.',
    en: 'Not set up. If a proxy serves HTTPS, its certificate is not checked here.',
  },
};

const RENEW = {
  tr: 'Sertifikayı yenileyip TLS_CERT_FILE ve TLS_KEY_FILE dosyalarının üzerine yazın. Yeniden başlatmak gerekmez.',
  en: 'Renew it, and write it over TLS_CERT_FILE and TLS_KEY_FILE. No restart is needed.',
};

const unusable = (error: unknown): Finding => ({
  status: 'problem',
  message: {
    tr: 'Sertifika dosyaları kullanılamıyor. Çalışan hizmet önceki sertifikayla sürer, ancak yeniden başlayamaz.',
    en: 'The certificate’s files cannot be used. A running service keeps the former one, but could not start again.',
  },
  advice: {
    tr: 'TLS_CERT_FILE dosyasına sertifikayı ve zincirini, TLS_KEY_FILE dosyasına anahtarını PEM biçiminde koyun.',
    en: 'Put the certificate and its chain in TLS_CERT_FILE, and its key in TLS_KEY_FILE, in PEM form.',
  },
  detail: causeOf(error),
});

function checkDates(certificate: Certificate): Finding {
  const end = new Date(certificate.leaf.validTo);
  const [from, to] = [formatMoment(new Date(certificate.leaf.validFrom)), formatMoment(end)];
  if (!isInForce(certificate)) {
    const message = {
      tr: `Sertifika şu anda geçerli değil. Geçerlilik aralığı: ${from.tr} – ${to.tr}.`,
      en: `The certificate is not valid now. It is for ${from.en} to ${to.en}.`,
    };
    return { status: 'problem', message, advice: RENEW };
  }
  const message = {
    tr: `Sertifikanın süresi ${to.tr} tarihinde doluyor.`,
    en: `The certificate expires on ${to.en}.`,
  };
  const isSoon = end.getTime() - Date.now() < WARN_BEFORE_MS;
  return isSoon ? { status: 'warning', message, advice: RENEW } : { status: 'ok', message };
}

function checkName({ leaf }: Certificate, url: string): Finding[] {
  const host = new URL(url).hostname.replace(/^\[|\]$/g, '');
  // Browsers read only the alternative names, and ignore the subject.
  if (isIP(host) ? leaf.checkIP(host) : leaf.checkHost(host, { subject: 'never' })) return [];
  const message = {
    tr: `Sertifika ${host} adını kapsamıyor; tarayıcılar uyarı gösterir.`,
    en: `The certificate is not for ${host}, so browsers will warn.`,
  };
  const advice = {
    tr: 'PUBLIC_URL ayarında sertifikadaki bir adı kullanın ya da bu ad için sertifika alın.',
    en: 'Use one of the certificate’s names in PUBLIC_URL, or get a certificate for this name.',
  };
  return [{ status: 'warning', message, advice, detail: leaf.subjectAltName }];
}

export const certificateCheck: Check = {
  name: 'certificate',
  title: { tr: 'Sertifika', en: 'Certificate' },
  run({ settings }) {
    let certificate: Certificate | undefined;
    try {
      certificate = readCertificate(settings);
    } catch (error) {
      return [unusable(error)];
    }
    if (!certificate) return [NOT_SET_UP];
    return [checkDates(certificate), ...checkName(certificate, publicUrlOf(settings))];
  },
};
