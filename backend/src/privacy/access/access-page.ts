import { isDay, REGISTER_TIME_ZONE } from '@kutuk/locale/calendar';
import type { Language } from '@kutuk/locale/language';
import {
  CITIZEN_FIELDS,
  DERIVED_LABELS,
  FIELDS,
  isCitizenField,
  type OwnValue,
  VALUE_LABELS,
} from '../../catalogue/index.js';
import { ACCESS_PAGE } from '../privacy.messages.js';
import type { AccessFile } from './access-file.js';

type Word = keyof typeof ACCESS_PAGE;

const STYLE = `
  body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; font: 14px/1.5 system-ui, sans-serif }
  table { width: 100%; border-collapse: collapse }
  th, td { padding: 4px 8px; border: 1px solid #bbb; text-align: left; vertical-align: top; white-space: pre-wrap; overflow-wrap: anywhere }
  th { background: #eee }`;

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function textOf(value: unknown, language: Language): string {
  const locale = { tr: 'tr-TR', en: 'en-GB' }[language];
  if (value instanceof Date)
    return value.toLocaleString(locale, {
      dateStyle: 'medium',
      timeStyle: 'short',
      timeZone: REGISTER_TIME_ZONE,
    });
  if (typeof value !== 'string') return value === null || value === undefined ? '' : JSON.stringify(value);
  return isDay(value)
    ? new Date(value).toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' })
    : value;
}

/** A self-contained page that prints well. It embeds the same data as JSON, for programs. */
export function accessPage(file: AccessFile, language: Language): string {
  const say = (word: Word): string => ACCESS_PAGE[word][language];
  const show = (value: unknown): string => escapeHtml(textOf(value, language));
  const table = (title: string, headings: string[], rows: unknown[][]): string => {
    const line = (tag: string, cells: unknown[]): string =>
      `<tr>${cells.map((cell) => `<${tag}>${show(cell)}</${tag}>`).join('')}</tr>`;
    return rows.length === 0
      ? ''
      : `<h2>${show(title)}</h2><table>${line('th', headings)}${rows.map((row) => line('td', row)).join('\n')}</table>`;
  };
  const ownFields = new Map(file.ownFields.map((field) => [field.key, field]));
  const label = (field: string): string =>
    isCitizenField(field)
      ? FIELDS[field].label[language]
      : field === 'householdId'
        ? DERIVED_LABELS.householdId[language]
        : (ownFields.get(field)?.label ?? field.replace(/^extra\./, ''));
  const worded = (field: string, value: OwnValue | null): string | null => {
    if (value === null) return null;
    const text = [value].flat().join(', ');
    if (field === 'gender' || field === 'status')
      return VALUE_LABELS[text as keyof typeof VALUE_LABELS][language];
    const isYesOrNo = ownFields.get(field)?.type === 'boolean' || typeof value === 'boolean';
    return isYesOrNo && (text === 'true' || text === 'false') ? say(text) : text;
  };

  const { record } = file;
  const values = [
    ...CITIZEN_FIELDS.map((field) => [label(field), worded(field, record[field])]),
    ...(record.householdId ? [[label('householdId'), record.householdId]] : []),
    ...Object.entries(record.custom).map(([key, value]) => [label(key), worded(key, value)]),
    ...file.ownFields.flatMap(({ key, formerValues }) =>
      formerValues.map((value) => [`${label(key)} (${say('formerValue')})`, worded(key, value)]),
    ),
    ...Object.entries(record.extra ?? {}),
    ...Object.entries(record.unreadable).map(([field, text]) => [
      `${label(field)} (${say('unreadable')})`,
      text,
    ]),
  ];
  const changes = file.history.flatMap(({ createdAt, kind, changes }) =>
    changes.length === 0
      ? [[createdAt, say(kind), '', '', '']]
      : changes.map(({ field, before, after }) => [
          createdAt,
          say(kind),
          label(field),
          worded(field, before),
          worded(field, after),
        ]),
  );
  const tables = [
    table(say('record'), [say('field'), say('value')], values),
    table(say('history'), (['time', 'action', 'field', 'before', 'after'] as const).map(say), changes),
    table(
      say('notes'),
      [say('time'), say('value')],
      file.notes.map(({ createdAt, text }) => [createdAt, text]),
    ),
    ...file.sections.map(({ title, rows }) => {
      const headings = [...new Set(rows.flatMap((row) => Object.keys(row)))];
      return table(
        title,
        headings,
        rows.map((row) => headings.map((heading) => row[heading])),
      );
    }),
    table(
      say('events'),
      (['time', 'action', 'purpose'] as const).map(say),
      file.events.map((event) => [event.createdAt, `${say('staff')} ${event.label}`, event.purpose]),
    ),
  ];
  return `<!doctype html>
<html lang="${language}">
<head><meta charset="utf-8"><title>${say('title')}</title><style>${STYLE}</style></head>
<body>
<h1>${say('title')}</h1>
<p>${show(file.municipality)}, ${show(file.generatedAt)}</p>
${tables.join('\n')}
<script type="application/json" id="data">${JSON.stringify(file).replaceAll('<', '\\u003c')}</script>
</body>
</html>
`;
}
