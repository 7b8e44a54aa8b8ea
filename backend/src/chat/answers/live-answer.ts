import { EventEmitter, once } from 'node:events';
import type { Context } from '../../platform/access/context.js';
import type { StoredEvent } from './answer.js';
import type { ChatEvent } from './dto/chat-event.dto.js';

/** `lost`: the stored answer was ended or removed by someone else, or cannot be written to. */
export type AbortReason = 'stopped' | 'interrupted' | 'lost';

/** An answer that this process is writing. Readers are shown an event only once it is stored. */
export class LiveAnswer {
  /** Events that have been emitted but not yet stored. */
  readonly pending: StoredEvent[] = [];
  /** False when another process ended the answer, so that its last events are in the database alone. */
  wasClosedHere = false;
  private readonly stored: StoredEvent[] = [];
  private readonly changes = new EventEmitter().setMaxListeners(0);
  private readonly aborter = new AbortController();
  private isOver = false;

  constructor(
    readonly ctx: Context,
    readonly messageId: string,
    private lastEventId: number,
    private readonly onPending: () => void,
  ) {}

  get signal(): AbortSignal {
    return this.aborter.signal;
  }

  get abortReason(): AbortReason | undefined {
    return this.signal.reason as AbortReason | undefined;
  }

  emit(event: ChatEvent): void {
    if (this.signal.aborted) return;
    this.pending.push({ id: ++this.lastEventId, data: JSON.stringify(event) });
    this.onPending();
  }

  abort(reason: AbortReason): void {
    this.aborter.abort(reason);
    if (reason !== 'lost') return;
    this.pending.length = 0;
    this.changes.emit('change');
  }

  markStored(count: number): void {
    this.stored.push(...this.pending.splice(0, count));
    if (count > 0) this.changes.emit('change');
  }

  async drained(): Promise<void> {
    while (this.pending.length > 0) await once(this.changes, 'change');
  }

  end(closingEvents: readonly StoredEvent[]): void {
    this.stored.push(...closingEvents);
    this.wasClosedHere = closingEvents.length > 0;
    this.isOver = true;
    this.changes.emit('change');
  }

  async ended(): Promise<void> {
    while (!this.isOver) await once(this.changes, 'change');
  }

  /** Yields the events after `lastId` in batches, until the answer ends in this process. */
  async *read(lastId: number, signal: AbortSignal): AsyncGenerator<StoredEvent[]> {
    for (let next = 0; next < this.stored.length || !this.isOver;) {
      if (next === this.stored.length) await once(this.changes, 'change', { signal });
      const batch = this.stored.slice(next).filter(({ id }) => id > lastId);
      next = this.stored.length;
      if (batch.length > 0) yield batch;
    }
  }
}
