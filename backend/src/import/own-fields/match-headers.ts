import { fold } from '@kutuk/locale/text';
import { fieldsInUse, headerHashes, headerWords, newOwnKey } from '../../catalogue/index.js';
import type { Mapping } from '../mapping/mapping.js';
import type { KnownFields } from './own-columns.js';

/** Finds the own field of each of the `open` columns by its header. A field gets one column at the most. */
export function matchOwnHeaders(
  headers: readonly string[],
  open: readonly number[],
  known: KnownFields,
): Mapping {
  const fields = fieldsInUse(known.fields);
  if (fields.length === 0) return {};
  const hashes = headerHashes(headers);
  const keysBy = (name: (label: string) => string): Map<string, string> =>
    new Map(fields.toReversed().map(({ label, key }) => [name(label), key]));
  const [byLabel, byFoldedLabel, byWords] = [keysBy(String), keysBy(fold), keysBy(headerWords)];
  // The most reliable match comes first. A key is made from its field's first label, so it survives renaming.
  const ways: ((header: string, column: number) => string | undefined)[] = [
    (header) => byLabel.get(header),
    (header) => byFoldedLabel.get(fold(header)),
    (_, column) => known.headers[hashes[column] ?? ''],
    (header) => (headerWords(header) ? byWords.get(headerWords(header)) : undefined),
    (header) => (/^[a-z\d ]+$/.test(headerWords(header)) ? newOwnKey(header, []) : undefined),
  ];
  const free = new Set(fields.map(({ key }) => key));
  const matches = new Map<number, string>();
  for (const way of ways) {
    for (const column of open) {
      const key = matches.has(column) ? undefined : way(headers[column] ?? '', column);
      if (key !== undefined && free.delete(key)) matches.set(column, key);
    }
  }
  return Object.fromEntries([...matches].map(([column, key]) => [key, column]));
}
