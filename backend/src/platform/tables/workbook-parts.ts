import { isDay } from '@kutuk/locale/calendar';
import type { Cell, Column, Row } from './table.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Positions in `cellXfs` below. The text format keeps `=1+1` text even after the cell is edited. */
const STYLE = { text: 1, day: 2, header: 3 };
const STYLES = `${DECLARATION}<styleSheet xmlns="${MAIN}">
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="4">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="14" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

const MAX_CELL_LENGTH = 32_767;
const MAX_SHEET_NAME_LENGTH = 31;
// Excel wrongly treats 1900 as a leap year, so days before March 1900 have no reliable serial number.
const FIRST_SERIAL_DAY = '1900-03-01';
const SERIAL_OF_1970 = 25_569;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// eslint-disable-next-line no-control-regex -- XML cannot hold these, so the format spells them _xHHHH_
const UNSAFE = /[&<>"\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[\da-fA-F]{4})/g;

function escapeXml(text: string): string {
  return text.replace(
    UNSAFE,
    (unsafe) => ENTITIES[unsafe] ?? `_x${unsafe.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

function textCell(reference: string, text: string, style: number): string {
  const fitted = text.length > MAX_CELL_LENGTH ? `${text.slice(0, MAX_CELL_LENGTH - 1)}…` : text;
  const tag = fitted.trim() === fitted ? '<t>' : '<t xml:space="preserve">';
  return `<c r="${reference}" s="${style}" t="inlineStr"><is>${tag}${escapeXml(fitted)}</t></is></c>`;
}

function cellXml(reference: string, cell: Cell, holdsDays = false): string {
  if (cell === null || cell === undefined || cell === '') return '';
  if (typeof cell === 'number' && Number.isFinite(cell)) return `<c r="${reference}"><v>${cell}</v></c>`;
  const text = String(cell);
  if (!holdsDays || text < FIRST_SERIAL_DAY || !isDay(text)) return textCell(reference, text, STYLE.text);
  return `<c r="${reference}" s="${STYLE.day}"><v>${Date.parse(text) / 86_400_000 + SERIAL_OF_1970}</v></c>`;
}

export function rowXml(columns: readonly Column[], row: Row, line: number): string {
  let cells = '';
  for (let index = 0; index < row.length; index++) {
    cells += cellXml(columnLetters(index) + line, row[index], columns[index]?.holdsDays);
  }
  return `<row r="${line}">${cells}</row>`;
}

/** Everything before a sheet's data: the widths, and a header row that stays in view. */
export function sheetStart(columns: readonly Column[]): string {
  const widths = columns.map(({ header, width = Math.max(14, header.length + 2) }, index) => {
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  const headers = columns.map(({ header }, index) =>
    textCell(`${columnLetters(index)}1`, header, STYLE.header),
  );
  return `${DECLARATION}<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">\
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>\
${widths.length > 0 ? `<cols>${widths.join('')}</cols>` : ''}<sheetData><row r="1">${headers.join('')}</row>`;
}

export const SHEET_END = '</sheetData></worksheet>';

export const sheetPath = (sheet: number): string => `xl/worksheets/sheet${sheet}.xml`;

function sheetName(name: string, sheet: number): string {
  const number = sheet > 1 ? ` ${sheet}` : '';
  const allowed = name.replace(/[\\/?*[\]:'\p{Cc}]/gu, ' ').trim() || 'Kütük';
  return escapeXml(allowed.slice(0, MAX_SHEET_NAME_LENGTH - number.length).trim() + number);
}

function relationships(targets: [type: string, path: string][]): string {
  const items = targets.map(
    ([type, path], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}

/** The files that make a workbook of the sheets, by path. */
export function packageParts(name: string, sheetCount: number): Record<string, string> {
  const sheets = Array.from({ length: sheetCount }, (_, index) => index + 1);
  const override = (path: string, type: string): string =>
    `<Override PartName="/${path}" ContentType="${CONTENT_TYPE}.${type}+xml"/>`;
  return {
    '[Content_Types].xml': `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">\
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
<Default Extension="xml" ContentType="application/xml"/>\
${override('xl/workbook.xml', 'sheet.main')}${override('xl/styles.xml', 'styles')}\
${sheets.map((sheet) => override(sheetPath(sheet), 'worksheet')).join('')}</Types>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `${DECLARATION}<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">\
<bookViews><workbookView/></bookViews><sheets>\
${sheets.map((sheet) => `<sheet name="${sheetName(name, sheet)}" sheetId="${sheet}" r:id="rId${sheet}"/>`).join('')}\
</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...sheets.map((sheet): [string, string] => ['worksheet', `worksheets/sheet${sheet}.xml`]),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': STYLES,
  };
}
