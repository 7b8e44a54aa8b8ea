import type { ColumnProfile } from './column-profile.js';
import { addressPartOf, shortAddressPartOf } from './header-match.js';

/** The columns of an address that comes in parts, or none where the mapped one is whole. */
export function addressColumns(address: ColumnProfile, free: ColumnProfile[]): number[] {
  const numbered = address.values.filter((text) => /\d\S*$|\bno\b/i.test(text));
  const isStreet = addressPartOf(address.header) !== undefined;
  if (!isStreet && (numbered.length > address.values.length / 5 || address.values.length === 0)) return [];

  const parts: ColumnProfile[] = [];
  for (const column of [address, ...free].sort((a, b) => a.index - b.index)) {
    // `No` is a door only after the street, or after one field that follows it. Elsewhere it counts the rows.
    const isAfterField = !free.some(({ index }) => index === column.index - 1);
    const follows = parts.includes(address) && column.index - parts.at(-1)!.index <= (isAfterField ? 2 : 1);
    const isShort =
      follows &&
      shortAddressPartOf(column.header) !== undefined &&
      column.values.every(({ length }) => length <= 8);
    if (column === address || isShort || addressPartOf(column.header) !== undefined) parts.push(column);
  }
  const isNumberBefore = ({ index, header }: ColumnProfile): boolean =>
    index < address.index && Boolean(addressPartOf(header));
  const ordered = [...parts.filter((part) => !isNumberBefore(part)), ...parts.filter(isNumberBefore)];
  const hasNumbers = parts.some(({ header }) => addressPartOf(header) || shortAddressPartOf(header));
  return parts.length > 1 && (isStreet || hasNumbers) ? ordered.map(({ index }) => index) : [];
}
