import { ChangeDetectionStrategy, Component, computed, input, linkedSignal, output } from '@angular/core';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { TranslocoPipe } from '@jsverse/transloco';
import { ImportNotice } from '../../../api/models/import-notice';
import { ImportOptions } from '../../../api/models/import-options';
import { Notice } from '../../../shared/notice';
import { INFERENCES, withInference } from './inferences';

/** What the importer says about a file: its doubts, and each inference with a switch. A tidy file has neither. */
@Component({
  selector: 'app-inference-switches',
  imports: [MatSlideToggle, Notice, TranslocoPipe],
  template: `
    @if (switches().length > 0) {
      <section class="stack tight">
        <h3>{{ 'imports.inferred.heading' | transloco }}</h3>
        @for (one of switches(); track one.code) {
          <div class="line">
            <mat-slide-toggle
              [checked]="one.isOn"
              [aria-describedby]="'inferred-' + one.code"
              (change)="changed.emit(withInference(options(), one.code, $event.checked))"
            >
              {{ 'imports.inferences.' + one.code | transloco }}
            </mat-slide-toggle>
            <p class="muted" [id]="'inferred-' + one.code">
              {{ one.isOn ? one.message : ('imports.inferred.off' | transloco) }}
            </p>
          </div>
        }
      </section>
    }
    @for (notice of doubts(); track notice.message) {
      <app-notice tone="warning">{{ notice.message }}</app-notice>
    }
  `,
  styles: `
    :host {
      display: contents;
    }
    .line {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 2px 16px;
    }
    mat-slide-toggle {
      flex: 0 1 340px;
    }
    p {
      flex: 1 1 320px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InferenceSwitches {
  readonly notices = input.required<ImportNotice[]>();
  readonly options = input.required<ImportOptions>();
  /** The server is still working on the last choice, so the notices may be behind it. */
  readonly isBehind = input.required<boolean>();
  readonly changed = output<ImportOptions>();

  protected readonly withInference = withInference;
  protected readonly doubts = computed(() => this.notices().filter(({ canTurnOff }) => !canTurnOff));

  /** An inference that was just turned on has no notice yet. Its switch stays meanwhile, and so keeps the focus. */
  private readonly codes = linkedSignal<{ current: string[]; isBehind: boolean }, string[]>({
    source: () => ({
      current: [...this.notices().map(({ code }) => code), ...(this.options().turnedOff ?? [])],
      isBehind: this.isBehind(),
    }),
    computation: ({ current, isBehind }, previous) =>
      isBehind ? [...new Set([...current, ...(previous?.value ?? [])])] : current,
  });

  protected readonly switches = computed(() =>
    INFERENCES.filter((code) => this.codes().includes(code)).map((code) => ({
      code,
      isOn: !this.options().turnedOff?.includes(code),
      message: this.notices()
        .flatMap((notice) => (notice.code === code ? notice.message : []))
        .join(' '),
    })),
  );
}
