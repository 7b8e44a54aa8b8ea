export const SORTS = ['familyName', 'givenName', 'birthDate', 'createdAt'] as const;
export type Sort = (typeof SORTS)[number];
