export const FIX_KINDS = ['garbled_letters', 'implied_province', 'neighbourhood_from_address'] as const;
export type FixKind = (typeof FIX_KINDS)[number];

export function isFixKind(kind: string): kind is FixKind {
  return (FIX_KINDS as readonly string[]).includes(kind);
}
