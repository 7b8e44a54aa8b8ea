import { defineEvent } from '../audit/index.js';

export const SIGNED_IN = defineEvent('auth.signed_in', 'access', 'oturum açtı', 'signed in');
export const SIGN_IN_FAILED = defineEvent(
  'auth.sign_in_failed',
  'access',
  'oturum açmayı denedi, başaramadı',
  'tried and failed to sign in',
);
export const SIGNED_OUT = defineEvent('auth.signed_out', 'access', 'bir oturumu kapattı', 'ended a sign-in');
export const TOKEN_REUSED = defineEvent(
  'auth.token_reused',
  'access',
  'geçerliliği bitmiş bir oturumu kullanmayı denedi; oturum kapatıldı',
  'presented a used refresh token, which ended that sign-in',
);
export const PASSWORD_CHANGED = defineEvent(
  'user.password_changed',
  'access',
  'parolasını belirledi',
  'set their password',
);
export const TOTP_ENABLED = defineEvent(
  'user.totp_enabled',
  'access',
  'iki adımlı doğrulamayı açtı',
  'turned on two-step sign-in',
);
export const TOTP_DISABLED = defineEvent(
  'user.totp_disabled',
  'access',
  'iki adımlı doğrulamayı kapattı',
  'turned off two-step sign-in',
);
export const PROFILE_UPDATED = defineEvent(
  'user.profile_updated',
  'settings',
  'profilini güncelledi',
  'updated their profile',
);
export const USER_CREATED = defineEvent('user.created', 'access', 'bir kullanıcı ekledi', 'added a user');
export const ROLE_CHANGED = defineEvent(
  'user.role_changed',
  'access',
  'bir kullanıcının rolünü değiştirdi',
  'changed a user’s role',
);
export const USER_DEACTIVATED = defineEvent(
  'user.deactivated',
  'access',
  'bir kullanıcıyı devre dışı bıraktı',
  'deactivated a user',
);
export const USER_REACTIVATED = defineEvent(
  'user.reactivated',
  'access',
  'bir kullanıcıyı yeniden etkinleştirdi',
  'reactivated a user',
);
export const LINK_ISSUED = defineEvent(
  'user.link_issued',
  'access',
  'bir parola bağlantısı oluşturdu',
  'issued a password link',
);
export const ACCOUNT_RECOVERED = defineEvent(
  'user.recovered',
  'access',
  'sunucudan bir hesabın parolasını sıfırladı',
  'reset an account’s password from the server',
);
export const API_KEY_CREATED = defineEvent(
  'api_key.created',
  'access',
  'bir API anahtarı oluşturdu',
  'created an API key',
);
export const API_KEY_REVOKED = defineEvent(
  'api_key.revoked',
  'access',
  'bir API anahtarını iptal etti',
  'revoked an API key',
);
export const MASTER_KEY_SAVED = defineEvent(
  'master_key.saved',
  'settings',
  'ana anahtarın bir kopyasını sakladı',
  'saved a copy of the master key',
);
export const USER_LIMITED = defineEvent(
  'user.limit_changed',
  'access',
  'bir kullanıcının görebileceklerini belirledi',
  'set what a user may see',
);
export const API_KEY_LIMITED = defineEvent(
  'api_key.limit_changed',
  'access',
  'bir API anahtarının görebileceklerini belirledi',
  'set what an API key may see',
);
