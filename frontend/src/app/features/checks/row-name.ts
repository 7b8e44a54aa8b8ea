import { CheckRow } from '../../api/models/check-row';

/** A row that has no name goes by its masked number. */
export function rowName({ values }: CheckRow): string | undefined {
  return [values['givenName'], values['familyName']].filter(Boolean).join(' ') || values['nationalId'];
}
