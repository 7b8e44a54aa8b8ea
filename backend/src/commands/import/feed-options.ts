import type { MatchBy, OnExisting } from '../../import/index.js';

export interface FeedOptions {
  url: string;
  onExisting: OnExisting;
  matchBy: MatchBy;
  dryRun?: boolean;
}

/** The values are listed again here, because importing the server's lists would load Nest. */
export const FEED_CHOICES = {
  onExisting: ['skip', 'update', 'fill', 'add'] satisfies OnExisting[],
  matchBy: ['nationalId', 'externalId'] satisfies MatchBy[],
};
