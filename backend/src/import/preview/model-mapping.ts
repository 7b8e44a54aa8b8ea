import { namesFreeText } from '../../catalogue/index.js';
import { isPersonalFact } from '../mapping/column-profile.js';
import { matchHeader } from '../mapping/header-match.js';
import { IMPORT_FIELDS, type Mapping, SURE_CONFIDENCE } from '../mapping/mapping.js';
import type { Analysis, Column } from '../table/analysis.js';
import type { MappingAnswer, MappingQuestion } from './column-mapping.prompt.js';

const MAX_ASKED_COLUMNS = 40;
const PROSE_WORDS = 5;

const isSure = ({ field, confidence }: Column): boolean => field !== null && confidence >= SURE_CONFIDENCE;

/** Notes and sentences may say anything about a person, and a model needs no more than their header and shape. */
const holdsProse = ({ header, samples }: Column): boolean =>
  namesFreeText(header) || samples.some((sample) => sample.split(' ').length >= PROSE_WORDS);

/** A word above a column of numbers cannot be one of its values, so it is safe to treat as a header. */
const standsAboveNumbers = ({ header, shape }: Column): boolean =>
  !/\d/.test(header) && /^[^a]*9[^a]*$/i.test(shape);

/** A "header" that is a phone or a date, or one of its own column's values, shows that its row is a person's. */
const isValue = ({ header, samples }: Column): boolean => isPersonalFact(header) || samples.includes(header);

/** What to ask a model about the columns that the rules are unsure of, or null when there are none. */
export function mappingQuestion({
  columns,
  plan,
}: Pick<Analysis, 'columns' | 'plan'>): MappingQuestion | null {
  // An own field may hold free text or be sensitive, so its column is never shown to a model.
  const own = plan.ownColumns?.map(({ column }) => column) ?? [];
  // The answer gives a field one column, so combined columns are settled, and the rules add to it as to any mapping.
  const combined = plan.combinations.flatMap((combination) => combination.columns);
  const settled = [
    ...columns
      .filter((column) => isSure(column) && !combined.includes(column.index))
      .map(({ index, field }) => ({ index, field: field! })),
    ...plan.combinations.flatMap(({ columns: [index], fields }) =>
      fields.map((field) => ({ index: index!, field })),
    ),
  ];
  const open = columns.filter(
    (column) =>
      !isSure(column) &&
      !own.includes(column.index) &&
      column.samples.length > 0 &&
      !combined.includes(column.index) &&
      !column.specialCategory,
  );
  if (open.length === 0 || settled.length === IMPORT_FIELDS.length) return null;
  // The row may have been assumed, or chosen by mistake. One known word could still be somebody's name.
  const isHeaderRow =
    columns.filter(({ header }) => (matchHeader(header)?.confidence ?? 0) >= SURE_CONFIDENCE).length >= 2;
  const isDataRow = columns.some(isValue);
  return {
    settled,
    columns: open.slice(0, MAX_ASKED_COLUMNS).map((column) => {
      const { index, header, shape, samples, field } = column;
      return {
        index,
        header,
        isRealHeader: !isDataRow && (isHeaderRow || standsAboveNumbers(column)),
        shape,
        samples: holdsProse(column) ? [] : samples,
        guess: field,
      };
    }),
  };
}

/** The model's matches, and the rules' for the columns and fields that it left alone. */
export function withAnswer(mapping: Mapping, { columns }: MappingAnswer): Mapping {
  const kept = Object.entries(mapping).filter(([, column]) => !columns.some(({ index }) => index === column));
  return Object.fromEntries([...kept, ...columns.map(({ field, index }) => [field, index] as const)]);
}
