import type { Localized } from '@kutuk/locale/language';
import { Problem } from '../platform/http/problem.js';

export const LABELS = {
  email: { tr: 'E-posta adresi', en: 'The e-mail address' },
  password: { tr: 'Parola', en: 'The password' },
  currentPassword: { tr: 'Mevcut parola', en: 'The current password' },
  newPassword: { tr: 'Yeni parola', en: 'The new password' },
  code: { tr: 'Doğrulama kodu', en: 'The code' },
  token: { tr: 'Bağlantıdaki anahtar', en: 'The link’s token' },
  language: { tr: 'Dil', en: 'The language' },
  listLayout: { tr: 'Liste düzeni', en: 'The list’s layout' },
  role: { tr: 'Rol', en: 'The role' },
  active: { tr: 'Hesabın etkinliği', en: 'Whether the account is active' },
  clearTotp: { tr: 'İki adımlı doğrulamayı sıfırlama seçimi', en: 'The choice to reset two-step sign-in' },
  revokeApiKeys: { tr: 'API anahtarlarını iptal etme seçimi', en: 'The choice to revoke API keys' },
  scopes: { tr: 'Yetkiler', en: 'The scopes' },
  expiresInDays: { tr: 'Geçerlilik süresi (gün)', en: 'The lifetime in days' },
  createdBy: { tr: 'Anahtarı oluşturan', en: 'The key’s creator' },
} as const satisfies Record<string, Localized>;

export const NOT_AN_EMAIL: Localized = {
  tr: 'Geçerli bir e-posta adresi değil',
  en: 'Not an e-mail address',
};

export const WRONG_CURRENT_PASSWORD: Localized = {
  tr: 'Mevcut parola yanlış',
  en: 'The current password is wrong',
};

export const LINK_MAIL_SUBJECT: Localized = {
  tr: 'Kütük parolanızı belirleyin',
  en: 'Choose your Kütük password',
};

export function linkMailBody(name: string, link: string, hours: number): Localized {
  return {
    tr: `Sayın ${name},\n\nKütük parolanızı aşağıdaki bağlantıdan belirleyebilirsiniz. Bağlantı ${hours} saat geçerlidir ve bir kez kullanılır.\n\n${link}\n`,
    en: `Dear ${name},\n\nChoose your Kütük password through the link below. It works once, within ${hours} hours.\n\n${link}\n`,
  };
}

export function unauthenticated(): Problem {
  return new Problem(401, 'unauthenticated', {
    tr: 'Oturumunuz açık değil veya sona erdi. Yeniden oturum açın.',
    en: 'You are not signed in, or your sign-in has ended. Sign in again.',
  });
}

export function tenantSuspended(): Problem {
  return new Problem(403, 'tenant_suspended', {
    tr: 'Belediyenizin hesabı askıya alınmış. Sistem yöneticisine başvurun.',
    en: 'Your municipality’s account is suspended. Ask the operator.',
  });
}

export function invalidTotp(status: 400 | 401): Problem {
  return new Problem(status, 'invalid_totp', {
    tr: 'Kod yanlış veya daha önce kullanılmış. Uygulamadaki yeni kodu girin.',
    en: 'The code is wrong or has been used. Enter the next one from your app.',
  });
}

export function totpEnrolmentRequired(): Problem {
  return new Problem(403, 'totp_enrolment_required', {
    tr: 'Belediyeniz iki adımlı doğrulamayı zorunlu tutuyor. Hesabım sayfasından açın.',
    en: 'Your municipality requires two-step sign-in. Turn it on under My account.',
  });
}

export function emailInUse(): Problem {
  return new Problem(409, 'email_in_use', {
    tr: 'Bu e-posta adresiyle bir hesap zaten var. Her hesap için ayrı bir adres kullanın.',
    en: 'An account with this e-mail address exists already. Each account needs its own address.',
  });
}

export function totpAlreadyEnabled(): Problem {
  return new Problem(409, 'totp_already_enabled', {
    tr: 'İki adımlı doğrulama zaten açık.',
    en: 'Two-step sign-in is on already.',
  });
}

export function ssoNoAccount(): Problem {
  return new Problem(403, 'sso_no_account', {
    tr: 'Doğrulanmış e-posta adresinizle etkin bir hesap yok. Yöneticinizden davet isteyin.',
    en: 'No active account has your verified e-mail address. Ask your admin for an invitation.',
  });
}

export function invalidCredentials(): Problem {
  return new Problem(401, 'invalid_credentials', {
    tr: 'E-posta adresi veya parola yanlış.',
    en: 'The e-mail address or the password is wrong.',
  });
}

export function totpRequired(): Problem {
  return new Problem(401, 'totp_required', {
    tr: 'Doğrulama uygulamanızdaki kodu girin.',
    en: 'Enter the code from your authenticator app.',
  });
}

export function invalidLink(): Problem {
  return new Problem(410, 'invalid_link', {
    tr: 'Bu bağlantı kullanılmış veya süresi dolmuş. Yöneticinizden yenisini isteyin.',
    en: 'This link has been used or has expired. Ask your admin for a new one.',
  });
}

export function lastAdmin(): Problem {
  return new Problem(409, 'last_admin', {
    tr: 'Son yönetici kaldırılamaz. Önce başka birini yönetici yapın.',
    en: 'The last admin cannot be removed. Make someone else an admin first.',
  });
}

export function userInactive(): Problem {
  return new Problem(409, 'user_inactive', {
    tr: 'Önce kullanıcıyı yeniden etkinleştirin.',
    en: 'Reactivate the user first.',
  });
}

export function invalidSetupLink(): Problem {
  return new Problem(403, 'invalid_setup_link', {
    tr: 'Kurulum bağlantısı geçersiz veya kullanılmış. Sunucunun açılışta yazdığı bağlantıyı kullanın ya da oturum açın.',
    en: 'The setup link is wrong or has been used. Use the link that the server printed, or sign in.',
  });
}

export function operatorNeeded(): Problem {
  return new Problem(409, 'operator_needed', {
    tr: 'Belediye eklemek, askıya almak ya da silmek için ayrı bir sistem yöneticisi hesabı gerekir. Sunucuyu OPERATOR_EMAIL ve OPERATOR_PASSWORD ayarlarıyla yeniden başlatın.',
    en: 'Adding, suspending or deleting a municipality takes a separate operator’s account. Restart the server with OPERATOR_EMAIL and OPERATOR_PASSWORD.',
  });
}

export const LIMIT_LABELS = {
  neighbourhoods: { tr: 'Yetki alanı', en: 'Area' },
  province: { tr: 'İl', en: 'Province' },
  district: { tr: 'İlçe', en: 'District' },
  neighbourhood: { tr: 'Mahalle', en: 'Neighbourhood' },
  seesSensitive: { tr: 'Hassas alanları görebilir', en: 'Sees sensitive fields' },
} satisfies Record<string, Localized>;

export const UNKNOWN_PROVINCE: Localized = { tr: 'Bu adda bir il yok', en: 'There is no such province' };

export const districtNotIn = (province: string): Localized => ({
  tr: `${province} ilinde bu adda bir ilçe yok`,
  en: `${province} has no such district`,
});

export const ADMINS_ARE_UNLIMITED: Localized = {
  tr: 'Yöneticiler her kaydı ve her alanı görür. Erişimi sınırlamak için başka bir rol seçin',
  en: 'Admins see every record and every field. To limit access, choose another role',
};

export const AUDIT_NEEDS_NO_LIMIT: Localized = {
  tr: 'Denetim kaydı bütün kütüğün değerlerini içerir; erişimi sınırlı bir anahtar onu okuyamaz',
  en: 'The audit trail holds values from the whole register, so a key with limited access cannot read it',
};
