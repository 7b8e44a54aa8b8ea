import { ChangeDetectionStrategy, Component, computed, inject, input, output, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatRadioModule } from '@angular/material/radio';
import { TranslocoPipe } from '@jsverse/transloco';
import { ImportDetails } from '../../../api/models/import-details';
import { Failure } from '../../../shared/failure';
import { Notice } from '../../../shared/notice';
import { MomentPipe } from '../../../shared/pipes';
import { Task } from '../../../shared/task';
import { Toast } from '../../../shared/toast';
import { CountFigures } from '../count-figures';
import { namesPeople, OnExisting, WatchedImport } from '../watched-import';
import { WorkProgress } from '../work-progress';

/** Forecasts the import for each way of treating residents who are already registered, and starts it. */
@Component({
  selector: 'app-commit-card',
  imports: [
    CountFigures,
    Failure,
    MatButton,
    MatCheckbox,
    MatRadioModule,
    MomentPipe,
    Notice,
    TranslocoPipe,
    WorkProgress,
  ],
  template: `
    <section class="card stack">
      <h2>{{ 'imports.commit.heading' | transloco }}</h2>
      @if (hasNames()) {
        @if (hasRecordNumbers()) {
          <mat-checkbox [checked]="isByRecordNumber()" (change)="matchByRecordNumber($event.checked)">
            <strong>{{ 'imports.commit.byRecordNumber' | transloco }}</strong>
            <span class="muted hint">{{ 'imports.commit.byRecordNumberHint' | transloco }}</span>
          </mat-checkbox>
        }
        <div class="stack tight">
          <p id="on-existing">
            {{
              (isByRecordNumber() ? 'imports.commit.onKnownRecordNumber' : 'imports.commit.onExisting')
                | transloco
            }}
          </p>
          <mat-radio-group
            class="options"
            aria-labelledby="on-existing"
            [value]="onExisting()"
            (change)="onExisting.set($event.value)"
          >
            @for (choice of choices; track choice) {
              <mat-radio-button [value]="choice">
                <strong>{{ 'imports.onExisting.' + choice | transloco }}</strong>
                <span class="muted">{{ 'imports.onExistingHints.' + choice | transloco }}</span>
              </mat-radio-button>
            }
          </mat-radio-group>
        </div>
        <app-count-figures tense="will" aria-live="polite" [counts]="counts()" />
        @if (!counts() && !watched.isAnalysing()) {
          <app-work-progress
            [progress]="details().progress"
            [label]="'imports.commit.counting' | transloco"
          />
          <p class="muted">{{ 'imports.commit.counting' | transloco }}</p>
        }
        <p class="muted">{{ 'imports.commit.legend' | transloco }}</p>
        <ng-content />
      } @else {
        <app-notice tone="warning">{{ 'imports.commit.noNames' | transloco }}</app-notice>
      }
      <p class="muted small">
        {{ 'imports.commit.storage' | transloco: { date: details().expiresAt | moment: 'date' } }}
      </p>
    </section>
    <div class="action-bar stack tight">
      <app-failure [error]="task.error()" />
      <div class="row">
        <button
          matButton="filled"
          type="button"
          [disabled]="!hasNames() || watched.isAnalysing()"
          (click)="commit()"
        >
          {{ 'imports.commit.action' | transloco }}
        </button>
        <button matButton type="button" (click)="discarded.emit()">
          {{ 'imports.cancel.action' | transloco }}
        </button>
        @if (!hasNames()) {
          <p class="muted note">{{ 'imports.commit.needsColumn' | transloco }}</p>
        } @else if (counts(); as counts) {
          <p class="muted note">{{ 'imports.commit.inShort' | transloco: counts }}</p>
        }
      </div>
    </div>
  `,
  styles: `
    :host {
      display: contents;
    }
    .options {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
      align-items: start;
      gap: 8px 16px;
    }
    .hint {
      display: block;
    }
    strong {
      display: block;
      font-weight: 500;
    }
    /* Every hint takes two lines, so that the buttons line up. */
    mat-radio-button span {
      display: block;
      min-height: 2lh;
    }
    app-count-figures {
      padding-top: 16px;
      border-top: 1px solid var(--line);
    }
    .note {
      flex: 1 1 260px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CommitCard {
  readonly details = input.required<ImportDetails>();
  readonly discarded = output();

  private readonly toast = inject(Toast);
  protected readonly watched = inject(WatchedImport);
  protected readonly task = new Task();
  protected readonly choices = ['skip', 'update', 'fill', 'add'] as const;
  protected readonly onExisting = signal<OnExisting>('skip');
  protected readonly hasNames = computed(() => namesPeople(this.details().mapping));
  protected readonly counts = computed(() => this.details().forecast?.[this.onExisting()]);
  protected readonly hasRecordNumbers = computed(() => this.details().mapping['externalId'] !== undefined);
  protected readonly isByRecordNumber = computed(
    () => this.hasRecordNumbers() && this.watched.options().matchBy === 'externalId',
  );

  /** The counts depend on this choice, so the server gets it at once. */
  protected matchByRecordNumber(isOn: boolean): void {
    const matchBy = isOn ? 'externalId' : 'nationalId';
    void this.toast.attempt(() => this.watched.choose({ ...this.watched.options(), matchBy }));
  }

  protected commit(): Promise<boolean> {
    const matchBy = this.isByRecordNumber() ? 'externalId' : 'nationalId';
    return this.task.run(() => this.watched.commit({ onExisting: this.onExisting(), matchBy }));
  }
}
