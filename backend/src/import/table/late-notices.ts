import { LATE_NOTICES } from '../layout/layout.messages.js';
import type { Notice } from './notices.js';
import type { RecordBatch } from './read-records.js';

/** Passes the batches on, and adds to `notices` what the rows beyond the preview's sample turn out to need. */
export async function* addingLateNotices<Batch extends Pick<RecordBatch, 'inferences'>>(
  batches: AsyncIterable<Batch>,
  notices: Notice[],
): AsyncGenerator<Batch, void> {
  for await (const batch of batches) {
    for (const inference of batch.inferences) {
      const [code, text] = [`late_${inference}` as const, LATE_NOTICES[inference]];
      const isTold = notices.some((notice) => notice.code === inference || notice.code === code);
      if (text && !isTold) notices.push({ code, text });
    }
    yield batch;
  }
}
