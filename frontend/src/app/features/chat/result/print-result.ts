import { ShownResult } from '../../../api/models/shown-result';
import { Language } from '../../../core/i18n/locale';
import { cellText } from '../../../shared/result-table';

/** Prints a result by itself, from a hidden frame. Every value goes in as text, and never as markup. */
export function printResult(
  { title, columns, rows }: ShownResult,
  notes: string[],
  language: Language,
): void {
  document.querySelector('iframe.printout')?.remove();
  const frame = document.body.appendChild(document.createElement('iframe'));
  frame.className = 'printout';
  frame.tabIndex = -1;
  frame.ariaHidden = 'true';
  frame.style.cssText = 'position: fixed; width: 0; height: 0; border: 0';

  const page = frame.contentDocument!;
  const add = (parent: Element, tag: string, text = '', style = ''): HTMLElement => {
    const element = parent.appendChild(page.createElement(tag));
    element.textContent = text;
    element.style.cssText = style;
    return element;
  };
  const addRow = (parent: Element, tag: string, cells: string[]): void => {
    const row = add(parent, 'tr');
    for (const cell of cells)
      add(row, tag, cell, 'padding: 3pt 6pt; border: 1px solid #888; text-align: start');
  };
  page.title = title;
  page.documentElement.lang = language;
  page.body.style.font = '10pt sans-serif';
  add(page.body, 'h1', title, 'font-size: 13pt');
  for (const note of notes) add(page.body, 'p', note);
  const table = add(page.body, 'table', '', 'border-collapse: collapse');
  addRow(add(table, 'thead'), 'th', columns);
  const body = add(table, 'tbody');
  for (const row of rows)
    addRow(
      body,
      'td',
      row.map((cell, index) => cellText(cell, columns[index]!, language, false)),
    );
  frame.contentWindow!.print();
}
