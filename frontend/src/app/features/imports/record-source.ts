import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { getImportSource } from '../../api/fn/imports/get-import-source';
import { Session } from '../../core/session/session';
import { loaded } from '../../shared/loaded';
import { Citizen } from '../../shared/register';

/** The file and line that a record came from, as a line on its page. */
@Component({
  selector: 'app-record-source',
  imports: [RouterLink, TranslocoPipe],
  template: `
    @if (citizen().source; as source) {
      @let name = file.value()?.fileName ?? ('imports.source.file' | transloco);
      <p class="muted">
        {{ 'imports.source.label' | transloco }}
        @if (session.can('imports:write') && !file.error()) {
          <a [routerLink]="['/imports', source.importId]">{{ name }}</a>
        } @else {
          {{ name }}
        }
        · {{ 'imports.line' | transloco: { line: '' + source.line } }}
      </p>
    }
  `,
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordSource {
  readonly citizen = input.required<Citizen>();

  private readonly api = inject(Api);
  protected readonly session = inject(Session);
  protected readonly file = loaded(
    computed(() => this.citizen().source?.importId),
    (id) => this.api.invoke(getImportSource, { id }),
  );
}
