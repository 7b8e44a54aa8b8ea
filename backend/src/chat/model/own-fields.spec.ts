import { redact } from '../../../test/support/redaction.js';
import type { Filter, OwnField } from '../../catalogue/index.js';
import { filterForModel } from './own-fields.js';

const fields = [
  { key: 'own_aciklama', type: 'text' },
  { key: 'own_gelir', type: 'number' },
  { key: 'own_kilo', type: 'number', sensitive: true },
] as OwnField[];

const filter: Filter = {
  all: [
    { not: { field: 'own_aciklama', operator: 'contains', value: 'borcu var' } },
    {
      any: [
        { field: 'own_gelir', operator: 'over', value: 250 },
        { field: 'own_kilo', operator: 'over', value: 137 },
      ],
    },
  ],
};

it.each([
  ['private', ['250']],
  ['full', ['borcu var', '250']],
] as const)('sends only what %s mode allows of an earlier filter', async (mode, allowed) => {
  const sent = JSON.stringify(await redact(filterForModel(filter, fields), mode));
  expect(['borcu var', '250', 'own_kilo', '137'].filter((value) => sent.includes(value))).toEqual(allowed);
});
