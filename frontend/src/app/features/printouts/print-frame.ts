import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Loadable, LoadState } from '../../shared/load-state';
import { Notice } from '../../shared/notice';

/** The frame of every printout: a bar with its options and notes, which is not printed, above the paper. */
@Component({
  selector: 'app-print-frame',
  imports: [LoadState, MatButton, MatIcon, Notice, RouterLink, TranslocoPipe],
  template: `
    <header class="screen-only stack tight">
      <div class="row">
        <a matButton routerLink="/">Kütük</a>
        <div class="row grow options"><ng-content select="[options]" /></div>
        <button matButton="filled" type="button" [disabled]="!of().hasValue()" (click)="print()">
          <mat-icon svgIcon="print" />{{ 'printouts.print' | transloco }}
        </button>
      </div>
      <ng-content select="[notes]" />
    </header>
    <main tabindex="0">
      <app-load-state [of]="of()" />
      @if (!of().hasValue() && !of().isLoading() && !of().error()) {
        <app-notice tone="warning">{{ 'printouts.brokenLink' | transloco }}</app-notice>
      }
      <ng-content />
    </main>
  `,
  styleUrl: './print-frame.css',
  // The styles lay out the pages' own content, and name the kinds of paper.
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PrintFrame {
  readonly of = input.required<Loadable>();

  protected print(): void {
    window.print();
  }
}
