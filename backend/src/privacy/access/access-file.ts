import type { CitizenValues, FieldType, OwnValue, UnreadableCells } from '../../catalogue/index.js';
import type { HistoryEntry } from '../../citizens/index.js';

/** All that is held on one person. Staff are not named in it: their names are their own data. */
export interface AccessFile {
  municipality: string;
  generatedAt: Date;
  record: CitizenValues & {
    id: string;
    householdId: string | null;
    /** Own values by key, also those of retired fields. */
    custom: Record<string, OwnValue>;
    unreadable: UnreadableCells;
    createdAt: Date;
    deletedAt: Date | null;
  };
  /** The own fields that the file names. `formerValues` are what the record holds from before a change of type. */
  ownFields: { key: string; label: string; type: FieldType; formerValues: OwnValue[] }[];
  history: Omit<HistoryEntry, 'actorName'>[];
  notes: { text: string; createdAt: Date; deletedAt: Date | null }[];
  /** Each time that the record was looked at or changed. */
  events: { type: string; label: string; purpose: string | null; createdAt: Date }[];
  /** What the other features hold, such as the file that the record came from. */
  sections: { name: string; title: string; rows: Record<string, unknown>[] }[];
}
