import { ChangeDetectionStrategy, Component, output, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { Interpretation } from '../../api/models/interpretation';
import { DenseField } from '../../shared/dense-field';
import { QuestionReading } from './question-reading';

/** Takes the description of a report in plain words. */
@Component({
  selector: 'app-question-box',
  imports: [DenseField, FormsModule, MatButton, MatIcon, MatInputModule, QuestionReading, TranslocoPipe],
  templateUrl: './question-box.html',
  host: { class: 'stack tight' },
  styles: `
    form {
      flex-wrap: nowrap;
    }
    mat-form-field {
      min-width: 0;
    }
    form button {
      flex: none;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class QuestionBox {
  readonly interpreted = output<Interpretation>();

  protected readonly text = signal('');

  protected async ask(reading: QuestionReading): Promise<void> {
    const text = this.text().trim();
    const answer = text && (await reading.read(text));
    if (answer) this.interpreted.emit(answer);
  }
}
