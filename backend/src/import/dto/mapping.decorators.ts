import { isObject } from 'class-validator';
import { isOwnKey } from '../../catalogue/index.js';
import { Check, Field, ListField, MESSAGES } from '../../platform/validation/index.js';
import { unknownFields } from '../../platform/validation/validation.messages.js';
import { LABELS, notAColumn } from '../import.messages.js';
import { IMPORT_FIELDS } from '../mapping/mapping.js';
import { LIMITS } from '../readers/limits.js';

const LAST_COLUMN = LIMITS.columns - 1;
const COLUMN_SCHEMA = { type: 'integer', minimum: 0, maximum: LAST_COLUMN } as const;
export const MAPPING_SCHEMA = { type: 'object', additionalProperties: COLUMN_SCHEMA } as const;

const isColumn = (value: unknown): boolean =>
  typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= LAST_COLUMN;
const isField = (key: string): boolean =>
  (IMPORT_FIELDS as readonly string[]).includes(key) || (isOwnKey(key) && /^\w{1,100}$/.test(key));

/** The column of each field. A key named `__proto__` is dropped, and any other unknown key is refused. */
export function MappingField(): PropertyDecorator {
  const label = LABELS.mapping;
  return Field(
    {
      label,
      optional: true,
      description: 'The column of each built-in or own field. Replaces the suggested mapping as a whole',
    },
    {
      schema: MAPPING_SCHEMA,
      read: (sent) =>
        isObject(sent)
          ? Object.fromEntries(Object.entries(sent).filter(([key]) => key !== '__proto__'))
          : sent,
      checks: [
        Check('mapping', (mapping) => {
          if (!isObject(mapping)) return [{ path: '', message: MESSAGES.object(label) }];
          const unknown = Object.keys(mapping).filter((key) => !isField(key));
          const errors = Object.entries(mapping)
            .filter(([key, column]) => isField(key) && !isColumn(column))
            .map(([path]) => ({ path, message: notAColumn(LAST_COLUMN)(label) }));
          return unknown.length > 0 ? [...errors, { path: '', message: unknownFields(unknown) }] : errors;
        }),
      ],
    },
  );
}

export const COLUMN_ITEM = {
  schema: { type: 'integer' },
  isValid: isColumn,
  message: notAColumn(LAST_COLUMN),
} as const;

export function ExtraColumnsField(): PropertyDecorator {
  return ListField(COLUMN_ITEM, { label: LABELS.extraColumns, optional: true, maxItems: LIMITS.columns });
}
