import { inject } from '@angular/core';
import { Api } from '../../api/api';
import { getSignInMethods } from '../../api/fn/auth/get-sign-in-methods';
import { SignInMethods } from '../../api/models/sign-in-methods';
import { API_ROOT } from '../../core/http/api-root';
import { loaded, Loaded } from '../../shared/loaded';

export const SINGLE_SIGN_ON_URL = `${API_ROOT}/auth/sso`;

export function signInMethods(): Loaded<SignInMethods> {
  const api = inject(Api);
  return loaded(
    () => true,
    () => api.invoke(getSignInMethods),
  );
}
