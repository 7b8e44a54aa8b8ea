import { ChangeDetectionStrategy, Component, computed, input, ViewEncapsulation } from '@angular/core';
import { renderMarkdown } from './render-markdown';

@Component({
  selector: 'app-markdown',
  template: '',
  styles: `
    app-markdown {
      display: grid;
      gap: 8px;
      overflow-wrap: anywhere;
    }
    app-markdown :is(ul, ol, blockquote) {
      margin: 0;
      padding-inline-start: 20px;
    }
    app-markdown table {
      border-collapse: collapse;
    }
    app-markdown :is(th, td) {
      padding: 4px 8px;
      border-bottom: 1px solid var(--line);
      text-align: start;
    }
  `,
  host: { '[innerHTML]': 'html()' },
  // Scoped styles would not reach the rendered elements.
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Markdown {
  readonly text = input.required<string>();
  protected readonly html = computed(() => renderMarkdown(this.text()));
}
