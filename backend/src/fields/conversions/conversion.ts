import type { Language } from '@kutuk/locale/language';
import { tidy } from '@kutuk/locale/text';
import {
  ColumnSurvey,
  type FieldType,
  hasChoices,
  ownValueReader,
  type OwnValueReader,
  presentValue,
  type Slot,
  type StoredValue,
  UNREADABLE,
} from '../../catalogue/index.js';
import type { OwnContent } from '../../citizens/index.js';
import { YES_NO } from '../fields.messages.js';

/** A common value weighs more in a survey, but only this much, so that the survey stays quick. */
const MOST_WEIGHT = 10;

export type Shape = Pick<Slot, 'type' | 'choices'>;

/** A distinct content, and how many records have it. */
export interface CountedContent extends OwnContent {
  readonly count: number;
}

/** What is to be converted: the values of a field's slot, or with no slot the cells of an extra column. */
export interface Source {
  readonly slot: Slot | null;
  /** The commonest first. */
  readonly contents: readonly CountedContent[];
  readonly language: Language;
}

/** A value as a clerk would have typed it in a cell. */
function textOf({ slot, language }: Source, stored: StoredValue): string {
  const value = slot ? presentValue(slot, stored) : stored;
  if (typeof value === 'boolean') return YES_NO[value ? 'yes' : 'no'][language];
  if (typeof value === 'number') return String(value).replace('.', ',');
  return [value ?? []].flat().join(', ');
}

/** The text to read: the value's, or else that of a cell which did not fit the former type. */
export function cellOf(source: Source, { value, unreadable }: OwnContent): string {
  return value === null ? (unreadable ?? '') : textOf(source, value);
}

function surveyOf(source: Source, shape: Shape): ColumnSurvey {
  const survey = new ColumnSurvey(shape);
  for (const content of source.contents) {
    const cell = tidy(cellOf(source, content));
    for (let left = Math.min(content.count, MOST_WEIGHT); left > 0; left--) survey.add(cell);
  }
  return survey;
}

/** The choices that the contents name, the commonest first. */
export function gatherLabels(source: Source, type: FieldType): string[] {
  return hasChoices(type) ? surveyOf(source, { type, choices: [] }).newLabels() : [];
}

/** Reads contents as another type, in the way that an import reads cells. */
export class Conversion {
  private readonly read: OwnValueReader;

  constructor(
    private readonly source: Source,
    to: Shape,
  ) {
    this.read = ownValueReader(to, surveyOf(source, to).style());
  }

  convert(content: OwnContent): OwnContent {
    const cell = cellOf(this.source, content);
    const value = this.read(tidy(cell));
    // A record may have an unreadable cell beside its value, and that cell must not be lost.
    const besides = content.value === null ? null : content.unreadable;
    // "Bilinmiyor" in an extra column is an empty cell. In a field, somebody meant it as the value.
    const isKept = value === UNREADABLE || (value === null && this.source.slot !== null && cell !== '');
    return isKept
      ? { value: null, unreadable: besides === null ? cell : `${cell}; ${besides}` }
      : { value, unreadable: besides };
  }
}
