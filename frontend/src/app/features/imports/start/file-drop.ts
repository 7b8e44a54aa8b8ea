import { HttpClient, HttpEventType } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, DestroyRef, inject, input, output, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatProgressBar } from '@angular/material/progress-bar';
import { TranslocoPipe } from '@jsverse/transloco';
import { Subscription } from 'rxjs';
import { uploadImport } from '../../../api/fn/imports/upload-import';
import { ImportRef } from '../../../api/models/import-ref';
import { Locale } from '../../../core/i18n/locale';
import { EmptyState } from '../../../shared/empty-state';
import { Failure } from '../../../shared/failure';
import { Notice } from '../../../shared/notice';
import { SharePipe } from '../../../shared/pipes';

/** The server refuses a larger file too, but a browser shows its answer only after sending all of it. */
const MAX_MEGABYTES = 500;

/** Takes a file that is chosen or dropped anywhere on the page, or rows that are pasted, and uploads them. */
@Component({
  selector: 'app-file-drop',
  imports: [EmptyState, Failure, MatButton, MatProgressBar, Notice, SharePipe, TranslocoPipe],
  host: {
    class: 'stack',
    '(document:dragover)': 'hover($event)',
    '(document:dragleave)': 'isHovered.set(false)',
    '(document:drop)': 'drop($event)',
    '(document:paste)': 'paste($event)',
  },
  template: `
    <section class="card flush" [class.hovered]="isHovered()">
      @let upload = sending();
      <app-empty-state
        icon="upload_file"
        [heading]="upload?.name ?? ('imports.drop.heading' | transloco)"
        [hint]="
          upload
            ? ('imports.drop.sending' | transloco: { share: upload.share | share: 0 })
            : ('imports.drop.hint' | transloco: { limit })
        "
      >
        <button
          [matButton]="upload ? 'outlined' : 'filled'"
          type="button"
          (click)="upload ? stop() : picker.click()"
        >
          {{ (upload ? 'actions.cancel' : 'imports.drop.choose') | transloco }}
        </button>
      </app-empty-state>
      @if (!upload) {
        <p class="muted paste">{{ 'imports.drop.paste' | transloco }}</p>
      }
      @if (upload) {
        <mat-progress-bar [value]="upload.share * 100" [attr.aria-label]="upload.name" />
      }
      <input #picker type="file" hidden (change)="take(picker.files); picker.value = ''" />
    </section>
    <app-failure [error]="error()" />
    @if (refusal(); as text) {
      <app-notice tone="danger">{{ text }}</app-notice>
    }
  `,
  styles: `
    section {
      border: 1.5px dashed color-mix(in srgb, var(--text-muted) 50%, var(--line));
    }
    .paste {
      margin-top: -16px;
      padding: 0 16px 24px;
      text-align: center;
    }
    .hovered {
      border-color: var(--accent);
      background: var(--accent-soft);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FileDrop {
  readonly route = input(uploadImport.PATH);
  readonly uploaded = output<string>();

  private readonly http = inject(HttpClient);
  private readonly locale = inject(Locale);
  private request?: Subscription;

  protected readonly limit = MAX_MEGABYTES;
  protected readonly isHovered = signal(false);
  protected readonly sending = signal<{ name: string; share: number } | undefined>(undefined);
  protected readonly error = signal<unknown>(undefined);
  protected readonly refusal = signal('');

  constructor() {
    inject(DestroyRef).onDestroy(() => this.stop());
  }

  protected hover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.isHovered.set(true);
  }

  protected drop(event: DragEvent): void {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    this.isHovered.set(false);
    this.take(event.dataTransfer.files);
  }

  /** Excel copies cells as text with tabs, and also as a picture, so the text goes before any file. */
  protected paste({ clipboardData, target }: ClipboardEvent): void {
    const isTyping = target instanceof Element && target.closest('input, textarea');
    if (!clipboardData || isTyping) return;
    const text = clipboardData.getData('text/plain');
    if (/[\t\n]/.test(text.trim())) this.take([new File([text], this.locale.text('imports.drop.pasted'))]);
    else if (clipboardData.files.length > 0) this.take(clipboardData.files);
    else this.refusal.set(this.locale.text('imports.drop.noRows'));
  }

  protected take(files: ArrayLike<File> | null): void {
    const file = files?.[0];
    if (!file || this.sending()) return;
    this.error.set(undefined);
    const fault = files.length > 1 ? 'several' : file.size > MAX_MEGABYTES * 2 ** 20 ? 'tooLarge' : '';
    this.refusal.set(fault && this.locale.text(`imports.drop.${fault}`, { limit: MAX_MEGABYTES }));
    if (!fault) this.send(file);
  }

  protected stop(): void {
    this.request?.unsubscribe();
    this.sending.set(undefined);
  }

  /** The generated client cannot report progress. */
  private send(file: File): void {
    const form = new FormData();
    form.set('file', file);
    this.sending.set({ name: file.name, share: 0 });
    this.request = this.http
      .post<ImportRef>(this.route(), form, { observe: 'events', reportProgress: true })
      .subscribe({
        next: (event) => {
          if (event.type === HttpEventType.Response) this.uploaded.emit(event.body!.id);
          if (event.type === HttpEventType.UploadProgress && event.total) {
            this.sending.set({ name: file.name, share: event.loaded / event.total });
          }
        },
        error: (error: unknown) => {
          this.stop();
          this.error.set(error);
        },
      });
  }
}
