import { setTimeout as sleep } from 'node:timers/promises';
import type { ImportDetailsDto, MatchBy } from '../../import/index.js';
import { FeedError } from './feed-error.js';
import { openInput } from './feed-input.js';
import type { FeedOptions } from './feed-options.js';
import { columnLines, countLines, FeedOutput, noticeLines, progressText } from './feed-output.js';
import { ImportsClient } from './imports-client.js';

const POLL_MS = { first: 50, longest: 1000 };
/** An import goes on after a restart of the server, so the command waits this long for it to come back. */
const OUTAGE_MS = 120_000;

/** One uploaded file, followed to its end. */
class Feed {
  private readonly stopping = new AbortController();

  constructor(
    private readonly client: ImportsClient,
    private readonly output: FeedOutput,
    private readonly id: string,
  ) {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => this.stopping.abort());
  }

  async run({ onExisting, matchBy, dryRun }: FeedOptions): Promise<void> {
    const { client, output, id } = this;
    const ready = await this.until(({ status }) => status === 'ready');
    output.print(...columnLines(ready));
    requireColumns(ready, matchBy);
    if (dryRun) {
      if (matchBy !== 'nationalId') await client.change(id, 'options', { matchBy });
      const counted = await this.until(({ forecast }) => forecast !== null);
      await client.change(id, 'cancel');
      const counts = countLines(counted.forecast![onExisting]);
      return output.print(
        ...noticeLines(counted),
        'Dry run: nothing was changed. The forecast is:',
        ...counts,
      );
    }
    await client.change(id, 'commit', { onExisting, matchBy });
    const done = await this.until(({ status }) => status === 'done' || status === 'undone');
    const heading = `Imported. The row report is at ${client.origin}/imports/${id}`;
    output.print(...noticeLines(done), heading, ...countLines(done.counts));
  }

  private async until(isReached: (details: ImportDetailsDto) => boolean): Promise<ImportDetailsDto> {
    let answeredAt = Date.now();
    for (let pause = POLL_MS.first; ; pause = Math.min(pause * 1.5, POLL_MS.longest)) {
      const details = await this.client.get(this.id).catch((error: FeedError) => {
        if (error.kind !== 'server') throw error;
        if (Date.now() - answeredAt < OUTAGE_MS) return undefined;
        throw new FeedError(
          'server',
          `${error.message} The history of imports will show how this one ended.`,
        );
      });
      if (this.stopping.signal.aborted && details?.status !== 'done') {
        throw new FeedError('interrupted', 'Interrupted.');
      }
      if (details) {
        answeredAt = Date.now();
        const { status, error } = details;
        if (error) throw new FeedError('failed', `The import failed: ${error.message} (${error.code})`);
        if (status === 'cancelled') throw new FeedError('failed', 'The import was cancelled on the server.');
        if (isReached(details)) return details;
      }
      this.output.progress(details ? progressText(details) : 'The server does not answer; trying again');
      await sleep(pause);
    }
  }
}

/** The commit would refuse such a file too, but a dry run makes no commit. */
function requireColumns({ mapping, notices }: ImportDetailsDto, matchBy: MatchBy): void {
  if (notices.some(({ code }) => code === 'no_identifying_column')) {
    throw new FeedError(
      'failed',
      'No column holds a name or an identity number. Use headers such as "Adı" and "Soyadı".',
    );
  }
  if (matchBy === 'externalId' && mapping.externalId === undefined) {
    throw new FeedError(
      'failed',
      '--match-by externalId needs a column of record numbers. Give it the header "Sicil No".',
    );
  }
}

function apiKey(): string {
  const key = process.env.KUTUK_API_KEY?.trim() ?? '';
  if (/^[!-~]+$/.test(key)) return key;
  throw new FeedError('key', 'Set KUTUK_API_KEY to an API key that has the scope imports:write.');
}

/** Needs no data folder or database, and loads none of the server's code. */
export async function importFile(file: string, options: FeedOptions): Promise<void> {
  const output = new FeedOutput();
  const client = new ImportsClient(options.url, apiKey());
  let id: string | undefined;
  try {
    const input = await openInput(file, (bytes) =>
      output.progress(`Sending: ${(bytes / 2 ** 20).toFixed(1)} MB`),
    );
    await client.check();
    id = await client.upload(input.name, input.bytes);
    await new Feed(client, output, id).run(options);
  } catch (error) {
    // No upload is left waiting. One that has ended already, or whose server is gone, cannot be cancelled.
    if (id) await client.change(id, 'cancel').catch(() => undefined);
    throw error;
  } finally {
    output.endProgress();
  }
}
