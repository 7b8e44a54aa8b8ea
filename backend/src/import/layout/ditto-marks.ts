import { fold, tidy } from '@kutuk/locale/text';
import { splitFullName } from '../cleaning/words.js';
import { type Mapping, SHARED_FIELDS } from '../mapping/mapping.js';
import type { Row } from '../readers/workbook.js';

const DITTO_MARK = /^-? ?(?:(?:["“”„″〃»]|['’‘`´]{2}|,,|\/\/) *)+-?$/;
const DITTO_WORD =
  /^-?(?:aynisi|ayni(?: adres| hane| ev)?|denden|yukaridaki(?:yle| ile)?(?: ayni| gibi)?|ditto|idem|same(?: as above)?|as above)[.-]?$/;
/** A whole name with a mark in place of the family name. */
const MARK_AFTER_NAME = /(?<=\p{L}) +(?:["“”〃]|'')$/u;
/** Spares a plain file's cells the full test. */
const MAY_BE_DITTO = /^[^\p{L}\p{N}]|^(?:ayn|denden|yukar[ıi]d|ditto|idem|same|as a)/iu;

/** Ayni is also a given name, so words do not count among those. */
export function isDitto(cell: string, isGivenName: boolean): boolean {
  const text = cell.trim();
  return text.length <= 24 && (DITTO_MARK.test(text) || (!isGivenName && DITTO_WORD.test(fold(text))));
}

/** Replaces ditto marks with the values above them. */
export class DittoMarks {
  private readonly sharedColumns: number[];
  private previous: Row | undefined;

  constructor(
    private readonly mapping: Mapping,
    /** Until the first mark, only the columns that households share are looked at. */
    public areInUse: boolean,
  ) {
    this.sharedColumns = SHARED_FIELDS.flatMap((field) => mapping[field] ?? []);
  }

  fill(rows: Row[]): Row[] {
    return rows.map((row) => {
      this.areInUse ||= this.hasMark(row);
      return (this.previous = this.areInUse ? this.filled(row) : row);
    });
  }

  private hasMark({ cells }: Row): boolean {
    const { fullName } = this.mapping;
    if (this.previous && fullName !== undefined && MARK_AFTER_NAME.test(cells[fullName] ?? '')) return true;
    return this.sharedColumns.some((column) => {
      const cell = cells[column] ?? '';
      return MAY_BE_DITTO.test(cell) && isDitto(cell, false) && Boolean(this.previous?.cells[column]);
    });
  }

  private filled(written: Row): Row {
    const { givenName, fullName, nationalId } = this.mapping;
    const row = { ...written };
    row.cells = written.cells.map((cell, column) => {
      if (column === fullName && MARK_AFTER_NAME.test(cell)) {
        const { familyName } = splitFullName(tidy(this.previous?.cells[column] ?? ''), false);
        return cell.replace(MARK_AFTER_NAME, () => ` ${familyName ?? ''}`);
      }
      // Two people never share a number, so a mark there stays, and is flagged.
      if (column === nationalId || !isDitto(cell, column === givenName)) return cell;
      const number = this.previous?.numbers?.[column];
      if (number !== undefined) row.numbers = { ...row.numbers, [column]: number };
      return this.previous?.cells[column] ?? '';
    });
    return row;
  }
}
