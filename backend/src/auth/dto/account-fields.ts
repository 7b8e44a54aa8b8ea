import type { Localized } from '@kutuk/locale/language';
import { applyDecorators } from '@nestjs/common';
import { Satisfies, TextField } from '../../platform/validation/index.js';
import { LABELS, NOT_AN_EMAIL } from '../auth.messages.js';
import { normaliseEmail } from '../normalise-email.js';

const EMAIL_PATTERN = /^[^\s@,;<>"]+@[^\s@,;<>"]+$/;

const MAX_EMAIL_LENGTH = 254;
export const MAX_PASSWORD_LENGTH = 1000;
export const MAX_CODE_LENGTH = 40;

/** An address of any form, as typed at sign-in. */
export function EmailTextField(): PropertyDecorator {
  return TextField({
    label: LABELS.email,
    maxLength: MAX_EMAIL_LENGTH,
    clean: normaliseEmail,
    limitsAsSent: true,
  });
}

export function EmailField(): PropertyDecorator {
  return applyDecorators(
    EmailTextField(),
    Satisfies((email: string) => EMAIL_PATTERN.test(email), NOT_AN_EMAIL),
  );
}

/** A password that is being chosen. One that is only being checked has no minimum length. */
export function NewPasswordField(label: Localized = LABELS.password): PropertyDecorator {
  return TextField({ label, minLength: 8, maxLength: MAX_PASSWORD_LENGTH });
}

/** The secret part of a setup, invitation or reset link. */
export function LinkTokenField(): PropertyDecorator {
  return TextField({ label: LABELS.token, maxLength: 200 });
}
