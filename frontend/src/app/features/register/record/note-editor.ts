import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  linkedSignal,
  output,
  afterNextRender,
  viewChild,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatInput, MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { addNote } from '../../../api/fn/notes/add-note';
import { editNote } from '../../../api/fn/notes/edit-note';
import { Note } from '../../../api/models/note';
import { problemOf } from '../../../core/http/problem';
import { DenseField } from '../../../shared/dense-field';
import { Failure } from '../../../shared/failure';
import { Notice } from '../../../shared/notice';
import { Task } from '../../../shared/task';
import { guardUnsaved } from '../../../shared/unsaved-work';

/** Writes a new note, or edits the given one. The text stays until it has been saved. */
@Component({
  selector: 'app-note-editor',
  imports: [DenseField, Failure, MatButton, MatInputModule, Notice, TranslocoPipe],
  template: `
    <mat-form-field>
      <mat-label>{{ (note() ? 'register.notes.note' : 'register.notes.new') | transloco }}</mat-label>
      <textarea
        #box
        matInput
        rows="2"
        maxlength="10000"
        [value]="text()"
        (input)="text.set(box.value)"
        (keydown.control.enter)="save()"
      ></textarea>
    </mat-form-field>
    @if (isStale()) {
      <app-notice tone="warning">{{ 'register.notes.stale' | transloco: { text: note()?.text } }}</app-notice>
    } @else {
      <app-failure [error]="saving.error()" />
    }
    @if (note() || text().trim()) {
      <div class="row end">
        @if (note()) {
          <button matButton type="button" (click)="closed.emit()">{{ 'actions.cancel' | transloco }}</button>
        }
        <button matButton="tonal" type="button" [disabled]="!text().trim()" (click)="save()">
          {{ (note() ? 'actions.save' : 'register.notes.add') | transloco }}
        </button>
      </div>
    }
  `,
  host: { class: 'stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NoteEditor {
  private readonly api = inject(Api);
  private readonly box = viewChild.required(MatInput);

  readonly citizenId = input.required<string>();
  readonly note = input<Note>();
  /** Emits when the stored notes have changed, and the list must be loaded again. */
  readonly outdated = output();
  readonly closed = output();

  protected readonly saving = new Task();
  protected readonly text = linkedSignal<Note | undefined, string>({
    source: this.note,
    computation: (note, typed) => typed?.value ?? note?.text ?? '',
  });

  constructor() {
    guardUnsaved(() => this.text().trim() !== (this.note()?.text ?? ''));
    afterNextRender(() => this.note() && this.box().focus());
  }

  protected isStale(): boolean {
    return problemOf(this.saving.error()).code === 'stale_version';
  }

  protected async save(): Promise<void> {
    const [text, note] = [this.text().trim(), this.note()];
    if (!text) return;
    const isSaved = await this.saving.run(() =>
      note
        ? this.api.invoke(editNote, { id: note.id, body: { text, version: note.version } })
        : this.api.invoke(addNote, { id: this.citizenId(), body: { text } }),
    );
    if (isSaved || this.isStale()) this.outdated.emit();
    if (!isSaved) return;
    this.text.set('');
    this.box().focus();
    this.closed.emit();
  }
}
