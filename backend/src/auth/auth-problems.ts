import { Problem } from '../platform/http/problem.js';

export function unauthenticated(): Problem {
  return new Problem(401, 'unauthenticated', {
    tr: 'Oturumunuz açık değil veya sona erdi. Yeniden oturum açın.',
    en: 'You are not signed in, or your sign-in has ended. Sign in again.',
  });
}

export function tenantSuspended(): Problem {
  return new Problem(403, 'tenant_suspended', {
    tr: 'Belediyenizin hesabı askıya alınmış. İşletmeciye başvurun.',
    en: 'Your municipality’s account is suspended. Ask the operator.',
  });
}

export function invalidTotp(status: 400 | 401): Problem {
  return new Problem(status, 'invalid_totp', {
    tr: 'Kod yanlış veya daha önce kullanılmış. Uygulamadaki yeni kodu girin.',
    en: 'The code is wrong or has been used. Enter the next one from your app.',
  });
}
