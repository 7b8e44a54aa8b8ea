import { today } from '@kutuk/locale/calendar';
import {
  bareNumber,
  cleanDate,
  meansEmpty,
  meansNoName,
  textOfCell,
  yesOrNo,
} from '../../catalogue/index.js';
import { LOOKS } from '../mapping/column-profile.js';
import { type CombinableField, type Combination, methodOf } from '../mapping/combination.js';
import { addressPartOf, namesDeathDate, shortAddressPartOf } from '../mapping/header-match.js';
import type { Mapping } from '../mapping/mapping.js';
import { genderOfHeader, isTicked, joinDate, splitBirth, splitInto } from './cell-parts.js';
import { splitFullName, statusOf } from './words.js';

export interface CombiningRules {
  mapping: Mapping;
  /** Each with the headers of its columns, which say what a cell's part is. */
  combinations: (Combination & { headers: string[] })[];
  isFromText: boolean;
}

/** A field's text as if it had a column of its own, or the text of cells that cannot be made into one. */
export type FieldText = string | { unreadable: string };
export type FieldReader = (cells: string[]) => FieldText;
type Combiner = (texts: string[]) => FieldText;

/** A formula that points at an empty cell shows 0. */
const filled = (text: string): string => (meansEmpty(text) || text === '0' ? '' : text);

function ticks(headers: string[]): Combiner {
  const genders = headers.map(genderOfHeader);
  return (texts) => {
    const isUnclear = texts.some(
      (text, at) => genders[at] && filled(text) && !isTicked(text) && yesOrNo(text) !== false,
    );
    const said = new Set(
      texts
        .map((text, at) => (genders[at] ? (isTicked(text) ? genders[at] : '') : filled(text)))
        .filter(Boolean),
    );
    if (said.size <= 1 && !isUnclear) return [...said][0] ?? '';
    return { unreadable: texts.map((text, at) => `${headers[at]}: ${text}`).join(', ') };
  };
}

/** Any date or year of death outweighs the status beside it. A column that is given for the status alone holds deaths. */
function deaths(headers: string[]): Combiner {
  const isDeath = headers.map((header, at) => namesDeathDate(header) || at === headers.length - 1);
  const dates = { order: 'dayFirst', date1904: false, today: today() } as const;
  const statusIn = (text: string): string => {
    if (yesOrNo(text) !== undefined) return yesOrNo(text) ? 'deceased' : '';
    if (statusOf(text) || !/\d/.test(text)) return text;
    return cleanDate(text, dates) === null ? '' : 'deceased';
  };
  return (texts) => {
    const said = texts.map((text, at) => (isDeath[at] ? statusIn(filled(text)) : filled(text)));
    return said.find((text) => statusOf(text) === 'deceased') ?? said.find(Boolean) ?? '';
  };
}

function combinerOf(combination: CombiningRules['combinations'][number]): Combiner {
  const { headers } = combination;
  switch (methodOf(combination)) {
    case 'date_joined':
      return (texts) =>
        joinDate(...(texts.map((text) => bareNumber(filled(text))) as [string, string, string]));
    case 'names_joined':
      return (texts) => texts.filter((text) => !meansNoName(text) && text !== '0').join(' ');
    case 'address_joined': {
      const labels = headers.map((header) => addressPartOf(header) ?? shortAddressPartOf(header) ?? '');
      return (texts) =>
        texts
          .flatMap((text, at) =>
            meansEmpty(text) ? [] : [/^\d/.test(text) ? labels[at]! + bareNumber(text) : text],
          )
          .join(' ');
    }
    case 'gender_ticks':
      return ticks(headers);
    case 'death_date':
      return deaths(headers);
    default:
      return (texts) => texts.find(filled) ?? '';
  }
}

/** The part of a cell for each of its fields, or undefined where it cannot be told which is whose. */
function partsOf(text: string, fields: CombinableField[]): string[] | undefined {
  const are = (...pair: CombinableField[]): boolean =>
    fields.length === 2 && pair.every((field) => fields.includes(field));
  if (are('birthDate', 'birthPlace'))
    return fields[0] === 'birthDate' ? splitBirth(text) : splitBirth(text).toReversed();
  if (are('givenName', 'familyName')) {
    const name = splitFullName(text, fields[0] === 'familyName');
    return fields.map((field) => name[field as keyof typeof name] ?? '');
  }
  if (!are('motherName', 'fatherName')) return splitInto(text, fields.length);
  // Without a separator, the words may be one parent's names.
  const words = text.split(' ');
  const lone = LOOKS.femaleName(text) ? 'motherName' : LOOKS.maleName(text) ? 'fatherName' : undefined;
  const isLone =
    lone &&
    words.every(lone === 'motherName' ? LOOKS.femaleName : LOOKS.maleName) &&
    /^[\p{L} ]+$/u.test(text);
  return isLone ? fields.map((field) => (field === lone ? text : '')) : splitInto(text, 2);
}

/** A reader for each field that is made of several columns, or of a part of one. */
export function fieldReaders({
  combinations,
  isFromText,
}: CombiningRules): Partial<Record<CombinableField, FieldReader>> {
  const readers: Partial<Record<CombinableField, FieldReader>> = {};
  for (const combination of combinations) {
    const { columns, fields } = combination;
    if (fields.length === 1) {
      const combine = combinerOf(combination);
      readers[fields[0]!] = (cells) =>
        combine(columns.map((column) => textOfCell(cells[column], isFromText)));
      continue;
    }
    fields.forEach((field, index) => {
      readers[field] = (cells) => {
        const text = filled(textOfCell(cells[columns[0]!], isFromText));
        return text && (partsOf(text, fields)?.[index] ?? (index === 0 ? { unreadable: text } : ''));
      };
    });
  }
  return readers;
}
