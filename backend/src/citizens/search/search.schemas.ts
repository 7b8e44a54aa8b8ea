import { z } from 'zod';
import { pageQuerySchema } from '../../platform/http/paging.js';
import { jsonParameter } from '../../platform/http/validation.js';
import { filterSchema } from '../../catalogue/index.js';
import { citizenPageSchema } from '../record/citizen.schemas.js';

export const SORTS = ['familyName', 'givenName', 'birthDate', 'createdAt'] as const;
export type Sort = (typeof SORTS)[number];

export const citizenQuerySchema = pageQuerySchema.extend({
  q: z.string().max(200).optional().describe('Names in any order, an identity or record number, or a phone'),
  filter: jsonParameter(filterSchema).optional().describe('A Filter, as JSON'),
  sort: z.enum(SORTS).default('familyName'),
  order: z.enum(['asc', 'desc']).default('asc'),
});
export type CitizenQuery = z.output<typeof citizenQuerySchema>;

export const searchResultSchema = citizenPageSchema
  .extend({ suggestions: z.array(z.string()).describe('Near spellings, when nothing matches') })
  .meta({ id: 'CitizenSearchResult' });
export type SearchResult = z.output<typeof searchResultSchema>;
