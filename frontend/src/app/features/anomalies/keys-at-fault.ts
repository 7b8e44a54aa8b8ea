import { Anomaly } from '../../api/models/anomaly';

/** The keys of the built-in and own fields that an anomaly is about. */
export function keysAtFault({ fields, ownFields }: Anomaly): string[] {
  return [...fields, ...ownFields.map(({ key }) => key)];
}
