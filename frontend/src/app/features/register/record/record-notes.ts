import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { deleteNote } from '../../../api/fn/notes/delete-note';
import { listNotes } from '../../../api/fn/notes/list-notes';
import { restoreNote } from '../../../api/fn/notes/restore-note';
import { Locale } from '../../../core/i18n/locale';
import { RegisterChanges } from '../../../core/register-changes';
import { Can } from '../../../core/session/can';
import { LoadState } from '../../../shared/load-state';
import { PagedList } from '../../../shared/paged-list';
import { Pager } from '../../../shared/pager';
import { MomentPipe } from '../../../shared/pipes';
import { Toast } from '../../../shared/toast';
import { NoteEditor } from './note-editor';

@Component({
  selector: 'app-record-notes',
  imports: [Can, LoadState, MatIcon, MatIconButton, MomentPipe, NoteEditor, Pager, TranslocoPipe],
  templateUrl: './record-notes.html',
  styles: `
    li {
      display: flex;
      align-items: flex-start;
    }
    li + li {
      margin-top: 12px;
      padding-top: 12px;
      border-top: 1px solid var(--line);
    }
    .text {
      white-space: pre-wrap;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordNotes {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  readonly citizenId = input.required<string>();

  protected readonly editedId = signal<string | null>(null);
  protected readonly notes = new PagedList(
    () => ({ id: this.citizenId(), changes: this.changes.count() }),
    ({ id, limit, cursor }) => this.api.invoke(listNotes, { id, limit, cursor }),
    10,
  );

  protected async remove(id: string): Promise<void> {
    const isRemoved = await this.toast.attempt(() => this.api.invoke(deleteNote, { id }));
    this.notes.reload();
    if (!isRemoved) return;
    this.toast.undoable(this.locale.text('register.notes.deleted'), async () => {
      await this.api.invoke(restoreNote, { id });
      this.changes.announce();
    });
  }
}
