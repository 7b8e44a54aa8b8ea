import { type CitizenField, FIELDS, type Filter } from '../catalogue/index.js';
import type { Localized } from '@kutuk/locale/language';

export const MAX_QUESTION_LENGTH = 500;

/** What residents can be counted by. */
export const GROUPING_LABELS = {
  gender: FIELDS.gender.label,
  ageGroup: { tr: 'Yaş Grubu', en: 'Age group' },
  birthYear: { tr: 'Doğum Yılı', en: 'Birth year' },
  birthDecade: { tr: 'Doğum Dönemi', en: 'Birth decade' },
  province: FIELDS.province.label,
  district: FIELDS.district.label,
  neighbourhood: FIELDS.neighbourhood.label,
  birthPlace: FIELDS.birthPlace.label,
  occupation: FIELDS.occupation.label,
  status: FIELDS.status.label,
  createdMonth: { tr: 'Eklendiği Ay', en: 'Month added' },
  givenName: FIELDS.givenName.label,
  familyName: FIELDS.familyName.label,
} as const satisfies Record<string, Localized>;

export type Grouping = keyof typeof GROUPING_LABELS;
export const GROUPINGS = Object.keys(GROUPING_LABELS) as [Grouping, ...Grouping[]];
export const MAX_GROUPINGS = 2;

/** The groups of these are people's names, which a model in `private` mode must not see. */
export const IDENTIFYING_GROUPINGS: readonly Grouping[] = ['givenName', 'familyName'];

export const INTENTS = ['list', 'count', 'breakdown'] as const;
export type Intent = (typeof INTENTS)[number];

/** What a sentence asks for. It is plain JSON, so a conversation can keep it for a follow-up. */
export interface Question {
  intent: Intent;
  filter: Filter;
  /** Empty unless the intent is `breakdown`. */
  groupBy: Grouping[];
  /** Empty unless the sentence names columns. */
  columns: CitizenField[];
  /** The words, as typed, that had no part in the above. */
  notUnderstood: string[];
  /** False for a sentence in which nothing concerns the register, such as a greeting. */
  isAboutResidents: boolean;
}
