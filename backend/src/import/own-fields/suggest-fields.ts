import { maskValidNumbers } from '@kutuk/locale/mask-numbers';
import { fold, tidy, truncate } from '@kutuk/locale/text';
import { suggestType } from '../../catalogue/index.js';
import { unnamedColumn } from '../cleaning/row-cleaner.js';
import type { ColumnProfile } from '../mapping/column-profile.js';
import { specialCategoryOf } from '../mapping/special-categories.js';
import type { ColumnField, KnownFields } from './own-columns.js';

/** It leaves room for the number that makes a label unique. */
const MAX_HEADER_LENGTH = 190;

/** A field for each of the columns. A label that is taken gets a number, so that all can be accepted at once. */
export function suggestFields(columns: readonly ColumnProfile[], known: KnownFields): ColumnField[] {
  const taken = new Set([...known.reservedLabels, ...known.fields.map(({ label }) => label)].map(fold));
  return columns
    .filter(({ header, values }) => header !== '' || values.length > 0)
    .map((profile) => {
      const { index, header, cells } = profile;
      // A person's row may have been taken for the header.
      const name = tidy(truncate(maskValidNumbers(header), MAX_HEADER_LENGTH)) || unnamedColumn(index);
      let label = name;
      for (let copy = 2; taken.has(fold(label)); copy++) label = `${name} (${copy})`;
      taken.add(fold(label));
      return {
        column: index,
        label,
        type: suggestType(header, cells),
        sensitive: specialCategoryOf(profile) !== null,
      };
    });
}
