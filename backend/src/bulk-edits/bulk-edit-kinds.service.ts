import { Injectable } from '@nestjs/common';
import { defineJob } from '../platform/queue/job.js';
import type { BulkEditKind } from './bulk-edit-kind.js';
import { BULK_EDIT_APPLIED, BULK_EDIT_UNDONE } from './bulk-edits.events.js';

const DEFAULTS = {
  events: { applied: BULK_EDIT_APPLIED, undone: BULK_EDIT_UNDONE },
  jobs: {
    apply: defineJob<{ id: string }>('bulk-edits.apply', 'heavy'),
    undo: defineJob<{ id: string }>('bulk-edits.undo', 'heavy'),
  },
};

export type RegisteredKind = BulkEditKind & typeof DEFAULTS;

/** Modules register their kinds of bulk edit here, in their constructors. */
@Injectable()
export class BulkEditKindsService {
  private readonly kinds = new Map<string, RegisteredKind>();

  register<Request extends object>(kind: BulkEditKind<Request>): void {
    this.kinds.set(kind.name, { ...DEFAULTS, ...kind });
  }

  get(name: string): RegisteredKind {
    const kind = this.kinds.get(name);
    if (!kind) throw new Error(`No module has registered the bulk edit ${name}`);
    return kind;
  }

  all(): RegisteredKind[] {
    return [...this.kinds.values()];
  }
}
