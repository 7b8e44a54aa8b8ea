import { ChangeDetectionStrategy, Component, inject, input, linkedSignal, signal } from '@angular/core';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { today } from '@kutuk/locale/calendar';
import { Api } from '../../api/api';
import { makeReplyLetter } from '../../api/fn/privacy/make-reply-letter';
import { Session } from '../../core/session/session';
import { DenseField } from '../../shared/dense-field';
import { loaded } from '../../shared/loaded';
import { DayPipe } from '../../shared/pipes';
import { PrintFrame } from './print-frame';

/** The reply to a closed KVKK request. What is typed here is printed and not stored, so it also serves after an erasure. */
@Component({
  selector: 'app-letter-printout',
  imports: [DayPipe, DenseField, MatInputModule, PrintFrame, TranslocoPipe],
  templateUrl: './letter-page.html',
  styles: `
    .paper {
      font-size: 11pt;
    }
    .paper > * {
      margin: 0 12mm 6mm;
    }
    h1 {
      margin-block: 6mm 12mm;
      font-size: 13pt;
      text-align: center;
    }
    .paper .signature {
      margin: 16mm 12mm 0 auto;
      width: 60mm;
      text-align: center;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LetterPage {
  private readonly api = inject(Api);
  protected readonly session = inject(Session);

  readonly id = input.required<string>();

  protected readonly today = today();
  protected readonly request = loaded(this.id, (id) => this.api.invoke(makeReplyLetter, { id }));
  protected readonly addressee = linkedSignal(() => this.request.value()?.applicant ?? '');
  protected readonly reference = signal('');
}
