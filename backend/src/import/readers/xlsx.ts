import { posix } from 'node:path';
import { LIMITS } from './limits.js';
import { damagedWorkbook, unpacksTooLarge } from './readers.messages.js';
import { type NumberStyle, styleOfFormatId } from './typed-cells.js';
import type { Sheet, Workbook } from './workbook.js';
import { sheetMerges, sheetRows } from './xlsx-sheet.js';
import { SharedStrings } from './xlsx-strings.js';
import { localName, visitTags } from './xml.js';
import type { Archive } from './zip.js';

interface Relation {
  id: string;
  kind: string;
  path: string;
}

/** The parts that a part refers to and the archive holds. The archive's own root is the part ''. */
async function relationsOf(archive: Archive, part: string): Promise<Relation[]> {
  const folder = posix.dirname(part);
  const list = posix.join(folder, '_rels', `${posix.basename(part)}.rels`);
  const relations: Relation[] = [];
  if (archive.sizeOf(list) === undefined) return relations;
  await visitTags(archive.text(list), (name, { Id = '', Type = '', Target = '' }) => {
    const path = posix.resolve('/', folder, Target.replaceAll('\\', '/')).slice(1);
    if (name === 'Relationship' && archive.sizeOf(path) !== undefined) {
      relations.push({ id: Id, kind: posix.basename(Type), path });
    }
  });
  return relations;
}

async function readStyles(archive: Archive, path: string | undefined): Promise<NumberStyle[]> {
  if (!path) return [];
  const codes = new Map<number, string>();
  const formatIds: number[] = [];
  await visitTags(archive.text(path), (name, { numFmtId = '0', formatCode = '' }, parent) => {
    if (name === 'numFmt' && parent === 'numFmts') codes.set(Number(numFmtId), formatCode);
    if (name === 'xf' && parent === 'cellXfs') formatIds.push(Number(numFmtId));
  });
  return formatIds.map((id) => styleOfFormatId(id, codes));
}

/** The path of an Office file's main part: a workbook's, or a Word document's. */
export async function mainPartOf(archive: Archive): Promise<string | undefined> {
  const declared = (await relationsOf(archive, '')).find(({ kind }) => kind === 'officeDocument')?.path;
  return declared ?? (archive.sizeOf('xl/workbook.xml') === undefined ? undefined : 'xl/workbook.xml');
}

export async function openXlsx(archive: Archive, mainPart: string): Promise<Workbook> {
  const relations = await relationsOf(archive, mainPart);
  const pathOf = (kind: string): string | undefined => relations.find((one) => one.kind === kind)?.path;

  const sheets: Sheet[] = [];
  const sheetPaths: string[] = [];
  let date1904 = false;
  let isUncalculated = false;
  await visitTags(archive.text(mainPart), (name, attributes) => {
    if (name === 'workbookPr') date1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
    if (name === 'calcPr') isUncalculated = /^(1|true)$/.test(attributes.fullCalcOnLoad ?? '');
    if (name !== 'sheet') return;
    const id = Object.entries(attributes).find(([key]) => localName(key) === 'id')?.[1];
    const relation = relations.find((one) => one.id === id && one.kind === 'worksheet');
    if (!relation) return;
    sheets.push({ name: attributes.name ?? '', hidden: /hidden/i.test(attributes.state ?? '') });
    sheetPaths.push(relation.path);
  });
  if (sheets.length === 0) throw damagedWorkbook();

  const stringsPath = pathOf('sharedStrings');
  if (stringsPath && archive.sizeOf(stringsPath)! > LIMITS.sharedTextBytes) {
    throw unpacksTooLarge(LIMITS.sharedTextBytes);
  }
  const context = {
    strings: new SharedStrings(stringsPath ? archive.text(stringsPath) : undefined),
    styles: await readStyles(archive, pathOf('styles')),
    date1904,
    isUncalculated,
  };
  return {
    format: 'xlsx',
    sheets,
    date1904,
    rows: (sheet) => sheetRows(archive.text(sheetPaths[sheet]!), context),
    lateMerges: (sheet) => sheetMerges(archive.text(sheetPaths[sheet]!)),
  };
}
